import type { QueryKey } from '@tanstack/react-query'

const running = new Map<AbortController, QueryKey>()

/** Told of a failed fetch before React Query is, so that they can still cancel it. */
export const failureListeners = new Set<(queryKey: QueryKey, error: unknown) => void>()

/**
 * Runs a query's fetch, and again if a write overtakes it. React Query restarts only an active query that already
 * has data; a first fetch or a prefetch would land with the old answer, and count as fresh.
 */
export async function restartableFetch<Data>(
  queryKey: QueryKey,
  cancelled: AbortSignal,
  fetch: (signal: AbortSignal) => Promise<Data>,
): Promise<Data> {
  for (;;) {
    cancelled.throwIfAborted()
    const attempt = new AbortController()
    const abort = (): void => attempt.abort(cancelled.reason)
    cancelled.addEventListener('abort', abort)
    running.set(attempt, queryKey)
    try {
      const data = await fetch(attempt.signal)
      if (!attempt.signal.aborted) return data
    } catch (error) {
      if (attempt.signal.aborted) continue
      for (const listener of failureListeners) listener(queryKey, error)
      throw error
    } finally {
      running.delete(attempt)
      cancelled.removeEventListener('abort', abort)
    }
  }
}

export function restartFetches(isOvertaken: (queryKey: QueryKey) => boolean): void {
  for (const [attempt, queryKey] of running) if (isOvertaken(queryKey)) attempt.abort()
}
