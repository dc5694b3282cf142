import type { Query, QueryClient } from '@tanstack/react-query'
import { ROOT } from './keys.ts'

/** For each QueryClient, the data that was put in and not fetched, and whether it was an earlier user's. */
const arrivals = new WeakMap<QueryClient, Map<string, boolean>>()

/** A HydrationBoundary that mounts afresh after a change of user may still hold the last user's state. */
export function guardHydration(queryClient: QueryClient): void {
  if (arrivals.has(queryClient)) return
  const isBanned = new Map<string, boolean>()
  arrivals.set(queryClient, isBanned)

  function check(query: Query): void {
    if (query.queryKey[0] !== ROOT || query.state.data === undefined) return
    const stamp = `${query.state.dataUpdatedAt} ${query.queryHash}`
    if (!isBanned.get(stamp)) return void isBanned.set(stamp, false)
    // Its time stays, or the boundary would take its state for newer and hydrate it without end.
    query.setState({ data: undefined, status: 'pending' })
    if (query.isActive())
      void queryClient.refetchQueries({ predicate: (other) => other === query }, { cancelRefetch: false })
  }

  const cache = queryClient.getQueryCache()
  cache.getAll().forEach(check)
  cache.subscribe((event) => {
    if (event.type === 'added' || (event.type === 'updated' && event.action.type === 'setState'))
      check(event.query as Query)
  })
}

export function banHydrated(queryClient: QueryClient): void {
  arrivals.get(queryClient)?.forEach((_isBanned, stamp, all) => all.set(stamp, true))
}
