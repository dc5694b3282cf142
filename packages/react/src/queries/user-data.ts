import type { QueryClient } from '@tanstack/react-query'
import { ROOT } from './keys.ts'

const listeners = new WeakMap<QueryClient, () => void>()

/** Lets the optimistic log be emptied, without the provider bundling it. */
export function onForget(queryClient: QueryClient, listener: () => void): void {
  listeners.set(queryClient, listener)
}

/** Drops queries with their fetches, optimistic changes, and mutations, so that a paused one is never sent. */
export function forgetUserData(queryClient: QueryClient): void {
  listeners.get(queryClient)?.()
  const [queries, mutations] = [queryClient.getQueryCache(), queryClient.getMutationCache()]
  for (const mutation of mutations.findAll({ mutationKey: [ROOT] })) mutations.remove(mutation)
  for (const query of queries.findAll({ queryKey: [ROOT] })) {
    // A component outside the provider may observe it, and is not told of a removal.
    query.reset()
    queries.remove(query)
  }
}
