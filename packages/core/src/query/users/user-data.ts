import type { QueryClient } from '@tanstack/query-core'
import { ROOT } from '../cache/keys.ts'
import { type AnyQueryClient, asQueryClient } from '../cache/query-client.ts'
import { banHydrated, checkAll, guardHydration, isOwnWrite } from './hydration-guard.ts'
import { ownerOf, owners, type UserId } from './owner.ts'

/** What else holds a user's data adds its way to drop it here, so that a page that only reads need not bundle it. */
export const forgetters = new Set<(queryClient: QueryClient) => void>()

/**
 * Says whose data a QueryClient holds, where no provider does, as on the server. What is dehydrated from it then
 * opens for that user alone. If it held another user's data, that is dropped.
 *
 * @example
 * setQueryUser(queryClient, session?.userId)
 */
export function setQueryUser(client: AnyQueryClient, user: UserId): void {
  const queryClient = asQueryClient(client)
  const owner = ownerOf(user)
  if (owners.get(queryClient) === owner) return
  if (owners.has(queryClient)) forgetUserData(queryClient)
  owners.set(queryClient, owner)
  guardHydration(queryClient)
  checkAll(queryClient)
}

/** Drops queries with their fetches, optimistic changes, and mutations. */
export function forgetUserData(queryClient: QueryClient): void {
  for (const forget of forgetters) forget(queryClient)
  // A paused write must never be sent for the next user.
  const mutations = queryClient.getMutationCache()
  for (const mutation of mutations.getAll().filter(isOwnWrite)) mutations.remove(mutation)
  banHydrated(queryClient)
  const cache = queryClient.getQueryCache()
  for (const query of cache.findAll({ queryKey: [ROOT] })) {
    // A component outside the provider may observe it, and is not told of a removal.
    query.reset()
    cache.remove(query)
  }
}
