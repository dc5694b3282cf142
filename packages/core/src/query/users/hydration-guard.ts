import type { Mutation, Query, QueryClient } from '@tanstack/query-core'
import { ROOT } from '../cache/keys.ts'
import { isForeign, markOwner } from './owner.ts'

/** For each QueryClient, the data that was put in and not fetched, and whether it was an earlier user's. */
const arrivals = new WeakMap<QueryClient, Map<string, boolean>>()

/** The `mutationFn`s of the hooks. A key cannot tell, since the app may choose that. */
export const ownWrites = new WeakSet<object>()

/** A hook's mutation, also one that was restored without its function. */
export function isOwnWrite({ options, state }: Mutation): boolean {
  return ownWrites.has(options.mutationFn!) || options.mutationKey?.[0] === ROOT || 'restwright' in state
}

/** Marks all that enters a QueryClient with its user, and takes out what is another's before anything renders. */
export function guardHydration(queryClient: QueryClient): void {
  if (arrivals.has(queryClient)) return
  arrivals.set(queryClient, new Map())
  checkAll(queryClient)
  queryClient.getQueryCache().subscribe((event) => {
    if (event.type === 'added' || (event.type === 'updated' && event.action.type === 'setState'))
      checkQuery(queryClient, event.query as Query)
  })
  queryClient.getMutationCache().subscribe((event) => {
    if (event.type === 'added') checkMutation(queryClient, event.mutation as Mutation)
  })
}

export function checkAll(queryClient: QueryClient): void {
  for (const query of queryClient.getQueryCache().getAll()) checkQuery(queryClient, query)
  for (const mutation of queryClient.getMutationCache().getAll()) checkMutation(queryClient, mutation)
}

function checkQuery(queryClient: QueryClient, query: Query): void {
  if (query.queryKey[0] !== ROOT) return
  const { state } = query
  const isRefused = isForeign(queryClient, state) || isBanned(queryClient, query)
  markOwner(queryClient, query)
  if (!isRefused) return
  // Its time stays, or a boundary would take its state for newer and hydrate it without end.
  query.setState({ data: undefined, error: null, fetchFailureReason: null, status: 'pending' })
  const refetch = (): void =>
    void queryClient.refetchQueries(
      { predicate: (other) => other === query, type: 'active' },
      { cancelRefetch: false },
    )
  if (state.status !== 'pending') return refetch()
  // A query that was dehydrated while pending brings a promise, which `hydrate` goes on to await as a fetch.
  queueMicrotask(() => void query.cancel({ revert: true }).then(refetch))
}

/** A HydrationBoundary that mounts afresh after a change of user may still hold the last user's unmarked state. */
function isBanned(queryClient: QueryClient, { state, queryHash }: Query): boolean {
  if (state.data === undefined) return false
  const seen = arrivals.get(queryClient)!
  const stamp = `${state.dataUpdatedAt} ${queryHash}`
  if (!seen.has(stamp)) seen.set(stamp, false)
  return seen.get(stamp)!
}

function checkMutation(queryClient: QueryClient, mutation: Mutation): void {
  if (isForeign(queryClient, mutation.state)) queryClient.getMutationCache().remove(mutation)
  else if (isOwnWrite(mutation)) markOwner(queryClient, mutation)
}

export function banHydrated(queryClient: QueryClient): void {
  arrivals.get(queryClient)?.forEach((_isBanned, stamp, all) => all.set(stamp, true))
}
