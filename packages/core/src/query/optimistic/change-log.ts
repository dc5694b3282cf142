import type { Query, QueryCache, QueryCacheNotifyEvent, QueryClient } from '@tanstack/query-core'
import { isObject } from '../../util/data/objects.ts'
import { confirmations, dehydrateConfirmed } from '../cache/confirmed-data.ts'
import { detailsOf } from '../cache/keys.ts'
import { forgetters } from '../users/user-data.ts'
import { applyChange, concerns, idOf, itemsOf, type Paged } from './apply-change.ts'
import { answerOf, type Change } from './change.ts'
import { changesToItem, supersedeCreates, withoutEarlierFields } from './overlapping-writes.ts'
import { withoutGuesses } from './without-guesses.ts'

/** What the API last said for a query, under what the cache shows. */
interface Base {
  readonly data: unknown
  readonly updatedAt: number
  /** The changes that began after this data came, and those that were accepted after it. */
  readonly before: Set<Change>
  readonly beforeAnswer: Set<Change>
}

type Action = Extract<QueryCacheNotifyEvent, { type: 'updated' }>['action']

/**
 * The pending changes of one QueryClient, in order. A query shows its base with all of them applied, so that each
 * can be taken out alone, and fresh data goes in underneath.
 */
class ChangeLog {
  readonly #cache: QueryCache
  readonly #changes = new Set<Change>()
  readonly #bases = new WeakMap<Query, Base>()
  #writing: Query | undefined

  constructor(queryClient: QueryClient) {
    this.#cache = queryClient.getQueryCache()
    // For good, since a fetch that is cancelled later puts back what was shown when it began.
    this.#cache.subscribe((event) => {
      if (event.type === 'updated') this.#follow(event.query as Query, event.action)
    })
  }

  clear(): void {
    this.#changes.clear()
  }

  begin(change: Change): void {
    const queries = this.#queriesOf(change)
    for (const query of queries) {
      const base = this.#bases.get(query) ?? this.#rebase(query, query.state.data)
      base.before.add(change)
      for (const item of itemsOf(base.data, detailsOf(query.queryKey)!)) {
        change.known.set(idOf(change, item), { ...change.known.get(idOf(change, item)), ...item })
      }
    }
    supersedeCreates(this.#changes, change)
    this.#changes.add(change)
    for (const query of queries) this.#show(query)
  }

  confirm(change: Change, answer: unknown): void {
    if (!this.#changes.has(change)) return
    const writes = changesToItem(this.#changes, change)
    const index = writes.indexOf(change)
    change.answer = withoutEarlierFields(answerOf(change, answer), change, writes.slice(0, index))
    // Wherever this response is kept, those of later writes must be kept on top of it.
    const accepted = writes.slice(index).filter((write) => write.answer)
    for (const query of this.#queriesOf(change)) {
      for (const write of accepted)
        if (concerns(write, query.queryKey)) this.#bases.get(query)?.beforeAnswer.add(write)
      this.#show(query)
    }
  }

  /**
   * Undoes a change that failed. One that was accepted stays in the queries that were not fetched again, and stays
   * in the log until the earlier changes to its item have ended, which would otherwise show again.
   */
  end(change: Change): void {
    if (!this.#changes.has(change)) return
    change.hasEnded = true
    const writes = changesToItem(this.#changes, change)
    const firstPending = writes.findIndex(({ hasEnded }) => !hasEnded)
    const over = writes.filter(
      ({ hasEnded, answer }, index) => hasEnded && (!answer || firstPending === -1 || index < firstPending),
    )
    for (const write of over) this.#changes.delete(write)
    for (const query of new Set(over.flatMap((write) => this.#queriesOf(write)))) {
      for (const write of over) this.#settle(query, write)
      this.#show(query)
    }
  }

  #settle(query: Query, change: Change): void {
    const base = this.#bases.get(query)
    if (base?.beforeAnswer.delete(change)) {
      this.#bases.set(query, { ...base, data: this.#applied(query, base, [change]) })
    }
    base?.before.delete(change)
  }

  #queriesOf(change: Change): Query[] {
    return this.#cache.getAll().filter(({ queryKey, state }) => state.data && concerns(change, queryKey))
  }

  #follow(query: Query, action: Action): void {
    if (query === this.#writing) return
    // A cancelled fetch reverts by an error in early releases of TanStack Query 5, and by `setState` in later ones.
    if (action.type === 'error') return this.#show(query)
    if (action.type !== 'success' && action.type !== 'setState') return
    const base = this.#bases.get(query)
    const { data, dataUpdatedAt, fetchMeta } = query.state
    if (base && data && action.type === 'setState' && dataUpdatedAt === base.updatedAt)
      return this.#show(query)
    if (base && action.type === 'success' && !action.manual && fetchMeta?.fetchMore) {
      this.#bases.set(query, {
        ...base,
        data: withNewPages(base.data as Paged, data as Paged),
        updatedAt: dataUpdatedAt,
      })
    } else if (data && [...this.#changes].some((change) => concerns(change, query.queryKey))) {
      this.#rebase(
        query,
        action.type === 'success' && action.manual
          ? withoutGuesses(data, detailsOf(query.queryKey)!.kind)
          : data,
      )
    } else {
      this.#bases.delete(query)
      // A refetch that equals what was shown keeps that object.
      confirmations.delete(data as object)
    }
    this.#show(query)
  }

  #rebase(query: Query, data: unknown): Base {
    const base = {
      data,
      updatedAt: query.state.dataUpdatedAt,
      before: new Set<Change>(),
      beforeAnswer: new Set<Change>(),
    }
    this.#bases.set(query, base)
    return base
  }

  #applied(query: Query, base: Base, changes: readonly Change[]): unknown {
    const details = detailsOf(query.queryKey)!
    // An item that an answer has named is no other create's.
    const claimed = new Set(changes.flatMap((change) => (change.answer ? [idOf(change, change.answer)] : [])))
    return changes.reduce(
      (data, change) => applyChange(data, change, { details, claimed, isOlder: base.before.has(change) }),
      base.data,
    )
  }

  /** By `setState`, because `setQueryData` would make a stale or failed query look fresh. */
  #show(query: Query): void {
    const base = this.#bases.get(query)
    if (!base) return
    const changes = [...this.#changes].filter((change) => concerns(change, query.queryKey))
    const data = this.#applied(query, base, changes)
    if (isObject(data)) {
      const accepted = changes.filter(({ answer }) => answer)
      const { kind } = detailsOf(query.queryKey)!
      confirmations.set(data, () => withoutGuesses(this.#applied(query, base, accepted) as object, kind))
    }
    if (data === query.state.data) return
    this.#writing = query
    try {
      query.setState({ data })
    } finally {
      this.#writing = undefined
    }
  }
}

/** TanStack Query adds a page to those that were shown, changes and all. */
function withNewPages(base: Paged, shown: Paged): Paged {
  const pages = shown.pages.map(
    (page, index) => base.pages[base.pageParams.indexOf(shown.pageParams[index])] ?? page,
  )
  return { ...shown, pages }
}

const logs = new WeakMap<QueryClient, ChangeLog>()

function clearLog(queryClient: QueryClient): void {
  logs.get(queryClient)?.clear()
}

export function changeLogOf(queryClient: QueryClient): ChangeLog {
  forgetters.add(clearLog)
  dehydrateConfirmed(queryClient)
  let log = logs.get(queryClient)
  if (log === undefined) logs.set(queryClient, (log = new ChangeLog(queryClient)))
  return log
}
