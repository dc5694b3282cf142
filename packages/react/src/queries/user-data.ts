import type { QueryClient } from '@tanstack/react-query'
import { banHydrated } from './hydration-guard.ts'
import { ROOT } from './keys.ts'

const listeners = new WeakMap<QueryClient, () => void>()

const ownWrites = new WeakSet<object>()

/** Marks a `mutationFn` as a hook's. Its key cannot tell, since the app may choose that. */
export function ownWrite<Write extends object>(write: Write): Write {
  ownWrites.add(write)
  return write
}

/** Lets the optimistic log be emptied, without the provider bundling it. */
export function onForget(queryClient: QueryClient, listener: () => void): void {
  listeners.set(queryClient, listener)
}

/** Drops queries with their fetches, optimistic changes, and mutations, so that a paused one is never sent. */
export function forgetUserData(queryClient: QueryClient): void {
  listeners.get(queryClient)?.()
  banHydrated(queryClient)
  const [queries, mutations] = [queryClient.getQueryCache(), queryClient.getMutationCache()]
  for (const mutation of mutations.getAll()) {
    if (ownWrites.has(mutation.options.mutationFn!)) mutations.remove(mutation)
  }
  for (const query of queries.findAll({ queryKey: [ROOT] })) {
    // A component outside the provider may observe it, and is not told of a removal.
    query.reset()
    queries.remove(query)
  }
}
