import type { QueryClient } from '@tanstack/query-core'
import type { CommonMethods } from '../../client/bind-client.ts'
import { bindingOf } from '../../client/binding.ts'
import type { Runner } from '../../model/runner.ts'
import { type AnyQueryClient, asQueryClient, type FindQueryClient } from '../cache/query-client.ts'
import { follow } from './refresh.ts'

/** The QueryClients that follow each client, for TanStack Query before 5.89, whose mutations are not told theirs. */
const followers = new WeakMap<Runner['events'], readonly { readonly queryClient: QueryClient }[]>()

/**
 * Refetches the queries that a client's writes, its live stream or `$invalidate` make stale. Returns a function that
 * stops it.
 *
 * @example
 * const stop = followInvalidations(queryClient, client)
 */
export function followInvalidations(queryClient: AnyQueryClient, client: CommonMethods): () => void {
  const { runner } = bindingOf(client)
  const follower = { queryClient: asQueryClient(queryClient) }
  const others = (): (typeof follower)[] =>
    (followers.get(runner.events) ?? []).filter((other) => other !== follower)
  followers.set(runner.events, [...others(), follower])
  const stop = follow(follower.queryClient, runner)
  return () => {
    followers.set(runner.events, others())
    stop()
  }
}

/** For a mutation whose options were made without a QueryClient. */
export function queryClientFinder({ events }: Runner): FindQueryClient {
  return (context) => context?.client ?? followers.get(events)?.at(-1)?.queryClient
}
