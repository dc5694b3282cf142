import type { Query, QueryClient } from '@tanstack/react-query'

const MOST_RESTARTS = 2

/**
 * Keeps a steady flow of invalidations from cancelling a query's fetch for ever. After a few restarts in a row the
 * fetch is left to land, and one more follows it.
 */
export class OvertakenQueries {
  readonly #queryClient: QueryClient
  readonly #restarts = new WeakMap<Query, number>()
  readonly #followUps = new WeakMap<Query, Promise<void>>()

  constructor(queryClient: QueryClient) {
    this.#queryClient = queryClient
  }

  /** Counts one more invalidation of this query, and says whether its fetch must be left alone. */
  spares(query: Query): boolean {
    const restarts = isFetching(query) ? (this.#restarts.get(query) ?? 0) + 1 : 0
    this.#restarts.set(query, restarts)
    return restarts > MOST_RESTARTS
  }

  /** Starts the count afresh for those that have come to rest. */
  settle(queries: readonly Query[]): void {
    for (const query of queries) if (!isFetching(query)) this.#restarts.delete(query)
  }

  /** Invalidates a query once its fetch has landed. All who ask until then share one refetch. */
  followUp(query: Query): Promise<void> {
    let followUp = this.#followUps.get(query)
    if (followUp === undefined) {
      followUp = this.#landing(query).then(() => {
        this.#followUps.delete(query)
        return this.#queryClient.invalidateQueries({ predicate: (other) => other === query })
      })
      this.#followUps.set(query, followUp)
    }
    return followUp
  }

  #landing(query: Query): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.#queryClient.getQueryCache().subscribe((event) => {
        if (event.query !== query || (event.type !== 'removed' && isFetching(query))) return
        stop()
        resolve()
      })
    })
  }
}

function isFetching(query: Query): boolean {
  return query.state.fetchStatus === 'fetching'
}
