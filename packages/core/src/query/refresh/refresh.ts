import type { QueryClient } from '@tanstack/query-core'
import type { Runner } from '../../model/runner.ts'
import type { PathTarget } from '../../paths/targets.ts'
import { isCovered } from '../cache/keys.ts'
import { followUp, settle, spare } from './overtaken-queries.ts'
import { restartFetch } from './restartable-fetch.ts'

/** What keeps one QueryClient fresh. */
interface Refreshing {
  readonly subscriptions: Map<Runner['events'], { users: number; readonly stop: () => void }>
  readonly refetches: Set<Promise<unknown>>
}

const states = new WeakMap<QueryClient, Refreshing>()

function stateOf(queryClient: QueryClient): Refreshing {
  const state = states.get(queryClient) ?? { subscriptions: new Map(), refetches: new Set() }
  states.set(queryClient, state)
  return state
}

/** Derived clients and nested providers share one subscription, so that a write refetches once. */
export function follow(queryClient: QueryClient, { api, events }: Runner): () => void {
  const { subscriptions, refetches } = stateOf(queryClient)
  const subscription = subscriptions.get(events) ?? {
    users: 0,
    stop: events.on('invalidate', ({ targets }) => {
      const refetch = refresh(queryClient, api.name, targets).finally(() => refetches.delete(refetch))
      refetches.add(refetch)
    }),
  }
  subscription.users++
  subscriptions.set(events, subscription)
  let isStopped = false
  return () => {
    if (isStopped) return
    isStopped = true
    if (--subscription.users > 0) return
    subscription.stop()
    subscriptions.delete(events)
  }
}

/** Runs a write, and waits for the refetches that began while it ran. */
export async function untilFresh<Result>(
  queryClient: QueryClient,
  runner: Runner,
  write: () => Promise<Result>,
): Promise<Result> {
  const { refetches } = stateOf(queryClient)
  const earlier = new Set(refetches)
  // The provider may unmount, or take another client, before the answer is there.
  const stop = follow(queryClient, runner)
  let result: Result
  try {
    result = await write()
  } finally {
    stop()
  }
  await Promise.all([...refetches].filter((refetch) => !earlier.has(refetch)))
  return result
}

function refresh(queryClient: QueryClient, api: string, targets: readonly PathTarget[]): Promise<unknown> {
  const queries = queryClient
    .getQueryCache()
    .getAll()
    .filter(({ queryKey }) => isCovered(queryKey, api, targets))
  const spared = queries.filter(spare)
  const others = new Set(queries.filter((query) => !spared.includes(query)))
  for (const { queryKey } of others) restartFetch(queryClient, queryKey)
  return Promise.all([
    ...spared.map((query) => followUp(queryClient, query)),
    queryClient.invalidateQueries({ predicate: (query) => others.has(query) }),
  ]).finally(() => queries.forEach(settle))
}
