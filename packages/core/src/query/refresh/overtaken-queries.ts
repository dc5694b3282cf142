import type { Query, QueryClient } from '@tanstack/query-core'

// A steady flow of invalidations must not cancel a query's fetch for ever. After a few restarts in a row the fetch is
// left to land, and one more follows it.

const MOST_RESTARTS = 2

const restarts = new WeakMap<Query, number>()
const followUps = new WeakMap<Query, Promise<void>>()

/** Counts one more invalidation of this query, and says whether its fetch must be left alone. */
export function spare(query: Query): boolean {
  const count = isFetching(query) ? (restarts.get(query) ?? 0) + 1 : 0
  restarts.set(query, count)
  return count > MOST_RESTARTS
}

/** Starts the count afresh for a query that has come to rest. */
export function settle(query: Query): void {
  if (!isFetching(query)) restarts.delete(query)
}

/** Invalidates a query once its fetch has landed. All who ask until then share one refetch. */
export function followUp(queryClient: QueryClient, query: Query): Promise<void> {
  const refetch =
    followUps.get(query) ??
    landing(queryClient, query).then(() => {
      followUps.delete(query)
      return queryClient.invalidateQueries({ predicate: (other) => other === query })
    })
  followUps.set(query, refetch)
  return refetch
}

function landing(queryClient: QueryClient, query: Query): Promise<void> {
  return new Promise((resolve) => {
    const stop = queryClient.getQueryCache().subscribe((event) => {
      if (event.query !== query || (event.type !== 'removed' && isFetching(query))) return
      stop()
      resolve()
    })
  })
}

function isFetching(query: Query): boolean {
  return query.state.fetchStatus === 'fetching'
}
