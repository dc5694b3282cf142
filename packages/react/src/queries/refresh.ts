import type { PathTarget, Runner } from '@restwright/core/internal'
import { hashKey, type QueryClient, type QueryKey } from '@tanstack/react-query'
import { isCovered, targetFilter } from './keys.ts'
import { OvertakenQueries } from './overtaken-queries.ts'
import { restartFetches } from './restartable-fetch.ts'

interface Subscription {
  users: number
  readonly stop: () => void
}

/** Turns the `invalidate` events of clients into refetches of one QueryClient. */
class Refresher {
  readonly #queryClient: QueryClient
  readonly #subscriptions = new Map<Runner['events'], Subscription>()
  readonly #refetches = new Set<Promise<unknown>>()
  readonly #overtaken: OvertakenQueries

  constructor(queryClient: QueryClient) {
    this.#queryClient = queryClient
    this.#overtaken = new OvertakenQueries(queryClient)
  }

  /** Derived clients and nested providers share one subscription, so that a write refetches once. */
  follow({ api, events }: Runner): () => void {
    const subscription = this.#subscriptions.get(events) ?? {
      users: 0,
      stop: events.on('invalidate', ({ targets }) => this.#refresh(api.name, targets)),
    }
    subscription.users++
    this.#subscriptions.set(events, subscription)
    return () => {
      if (--subscription.users > 0) return
      subscription.stop()
      this.#subscriptions.delete(events)
    }
  }

  /** Runs a write, and waits for the refetches that began while it ran. */
  async untilFresh<Result>(runner: Runner, write: () => Promise<Result>): Promise<Result> {
    const earlier = new Set(this.#refetches)
    // The provider may unmount, or take another client, before the answer is there.
    const stop = this.follow(runner)
    let result: Result
    try {
      result = await write()
    } finally {
      stop()
    }
    await Promise.all([...this.#refetches].filter((refetch) => !earlier.has(refetch)))
    return result
  }

  #refresh(api: string, targets: readonly PathTarget[]): void {
    const queries = this.#queryClient.getQueryCache().findAll(targetFilter(api, targets))
    const spared = queries.filter((query) => this.#overtaken.spares(query))
    const sparedKeys = new Set(spared.map(({ queryKey }) => hashKey(queryKey)))
    const isRefetchedNow = (key: QueryKey): boolean =>
      isCovered(key, api, targets) && !(spared.length > 0 && sparedKeys.has(hashKey(key)))
    restartFetches(isRefetchedNow)
    const refetch = Promise.all([
      ...spared.map((query) => this.#overtaken.followUp(query)),
      this.#queryClient.invalidateQueries({ predicate: ({ queryKey }) => isRefetchedNow(queryKey) }),
    ]).finally(() => {
      this.#refetches.delete(refetch)
      this.#overtaken.settle(queries)
    })
    this.#refetches.add(refetch)
  }
}

const refreshers = new WeakMap<QueryClient, Refresher>()

export function refresherOf(queryClient: QueryClient): Refresher {
  let refresher = refreshers.get(queryClient)
  if (refresher === undefined) refreshers.set(queryClient, (refresher = new Refresher(queryClient)))
  return refresher
}
