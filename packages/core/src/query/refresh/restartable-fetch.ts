import type { QueryClient, QueryKey } from '@tanstack/query-core'

/** What a query function is given. Early releases of TanStack Query 5 pass no `client`. */
export interface FetchContext {
  readonly queryKey: QueryKey
  readonly signal: AbortSignal
  readonly client?: object
  readonly meta?: unknown
  readonly direction?: unknown
}

/** By the key object of a query, which is shared only where two QueryClients were given the same options. */
const running = new WeakMap<QueryKey, Map<AbortController, FetchContext>>()

/** Told of a failed fetch before TanStack Query is, so that they can still cancel it. */
export const failureListeners = new Set<(context: FetchContext, error: unknown) => void>()

/**
 * Runs a query's fetch, and again if a write overtakes it. TanStack Query restarts only an active query that already
 * has data; a first fetch or a prefetch would land with the old answer, and count as fresh.
 */
export async function restartableFetch<Data>(
  context: FetchContext,
  fetch: (signal: AbortSignal) => Promise<Data>,
): Promise<Data> {
  const { queryKey, signal: cancelled } = context
  const attempts = running.get(queryKey) ?? new Map<AbortController, FetchContext>()
  running.set(queryKey, attempts)
  for (;;) {
    cancelled.throwIfAborted()
    const attempt = new AbortController()
    const abort = (): void => attempt.abort(cancelled.reason)
    cancelled.addEventListener('abort', abort)
    attempts.set(attempt, context)
    try {
      const data = await fetch(attempt.signal)
      if (!attempt.signal.aborted) return data
    } catch (error) {
      if (attempt.signal.aborted) continue
      for (const listener of failureListeners) listener(context, error)
      throw error
    } finally {
      attempts.delete(attempt)
      cancelled.removeEventListener('abort', abort)
    }
  }
}

/** Leaves the fetches of other QueryClients alone, since each decides for itself when a fetch must land. */
export function restartFetch(queryClient: QueryClient, queryKey: QueryKey): void {
  for (const [attempt, { client = queryClient }] of running.get(queryKey) ?? [])
    if (client === queryClient) attempt.abort()
}
