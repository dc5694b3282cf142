import type { Query, QueryClient } from '@tanstack/query-core'
import type { ApiError } from '../cache/api-error.ts'
import { failureListeners, type FetchContext } from './restartable-fetch.ts'

/**
 * A delete stays pending until the screen is fresh, and the deleted item's own refetch would show a 404 before that.
 * So until the mutations with these variables have settled, a query that is answered "gone" keeps its data, and is
 * then fetched again. Its fetch is cancelled and not held, since the mutation or its `onSuccess` may wait for it.
 */
export function postponeNotFound(queryClient: QueryClient, variables: unknown): void {
  const mutations = queryClient.getMutationCache()
  const pending = mutations
    .findAll({ status: 'pending' })
    .filter(({ state }) => state.variables === variables)
  if (pending.length === 0) return
  const postponed = new Set<Query>()

  function postpone({ queryKey, client = queryClient }: FetchContext, error: unknown): void {
    const query =
      client === queryClient && isGone(error) ? queryClient.getQueryCache().find({ queryKey }) : undefined
    if (query?.state.data === undefined) return
    postponed.add(query)
    void query.cancel({ revert: true })
  }

  failureListeners.add(postpone)
  const stop = mutations.subscribe(() => {
    if (mutations.findAll({ status: 'pending' }).some((mutation) => pending.includes(mutation))) return
    stop()
    failureListeners.delete(postpone)
    void queryClient.invalidateQueries({ predicate: (query) => postponed.has(query) })
  })
}

/** `mapError` may have put the API's error into one of the app's own. */
function isGone(error: unknown): boolean {
  const { status, cause } = (error ?? {}) as Partial<ApiError>
  return [404, 410].includes(status ?? (cause as Partial<ApiError> | undefined)?.status ?? 0)
}
