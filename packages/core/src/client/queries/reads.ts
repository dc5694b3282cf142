import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { Runner } from '../../model/runner.ts'
import { toArray } from '../../util/data/objects.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { runForData } from '../endpoint-client.ts'
import { badInput, notFound } from '../refusals.ts'
import { collectPages, type Walk, walkPages } from '../walks/walk.ts'

export interface QueryState {
  readonly input: Pick<OperationInput, 'where' | 'orderBy' | 'include'>
  readonly filters: readonly ((item: unknown) => unknown)[]
  readonly limit: number | undefined
}

/** Criteria and relations add up; anything else is the later's. */
export function withInput(earlier: QueryState['input'], later: Walk): Walk {
  const merged: Record<string, unknown> = { ...later }
  for (const key of ['where', 'orderBy', 'include'] as const) {
    if (earlier[key] !== undefined)
      merged[key] = [...toArray<unknown>(earlier[key]), ...toArray<unknown>(later[key])]
  }
  return merged
}

export function queryReads(
  runner: Runner,
  operation: Operation,
  { input, filters, limit }: QueryState,
): object {
  const { sized, counted, maxSize = Infinity } = operation.pagination ?? {}
  const isLocal = filters.length > 0

  /** The API's counts say nothing of what a local filter keeps. */
  function kept({ items, total: _total, pageCount: _count, ...rest }: Page<unknown>): Page<unknown> {
    return { items: items.filter((item) => filters.every((keep) => keep(item))), ...rest }
  }

  /** No more than is wanted, where that changes the meaning of no position. */
  function fitted(walk: Walk, wanted: number): Walk {
    const free =
      sized && [walk.page, walk.pageSize, walk.after, walk.maxPages].every((value) => value === undefined)
    return free && wanted > 0 && wanted <= LARGEST_FITTED_PAGE
      ? { ...walk, pageSize: Math.min(wanted, maxSize) }
      : walk
  }

  const mostOf = ({ maxItems }: Walk): number | undefined =>
    limit === undefined ? maxItems : Math.min(limit, maxItems ?? limit)

  /** For a read that gives no items, in which only a local filter could look at relations. */
  const bare = isLocal ? input : { ...input, include: undefined }

  function pagesOf(own: QueryState['input'], options: Walk = {}): AsyncIterable<Page<unknown>> {
    const most = mostOf(options)
    const walk = { ...withInput(own, options), maxItems: isLocal ? undefined : most }
    if (!isLocal) return walkPages(runner, operation, fitted(walk, most ?? 0))
    return again(async function* () {
      let left = most ?? Infinity
      if (left === 0) return
      for await (const page of walkPages(runner, operation, walk)) {
        const own = kept(page)
        // The `next` of a page that is cut short would skip the rest of it.
        const { next: _, page: _page, ...cut } = own
        yield own.items.length > left ? { ...cut, items: own.items.slice(0, left) } : own
        if ((left -= own.items.length) <= 0) return
      }
    })
  }

  const pages = (options?: Walk): AsyncIterable<Page<unknown>> => pagesOf(input, options)
  const iterate = (options?: Walk): AsyncIterable<unknown> =>
    again(async function* () {
      for await (const page of pages(options)) yield* page.items
    })
  const all = (options: Walk = {}): Promise<unknown[]> =>
    collectPages(operation, pages(options), { ...options, maxItems: mostOf(options) })
  const first = async (options?: Walk): Promise<unknown> => (await all({ ...options, maxItems: 1 }))[0]

  async function list(options: Walk = {}): Promise<Page<unknown>> {
    if (limit !== undefined) {
      let meta: object | undefined
      const noted = again(async function* () {
        for await (const page of pages(options)) {
          meta ??= 'meta' in page ? { meta: page.meta } : {}
          yield page
        }
      })
      return {
        items: await collectPages(operation, noted, { ...options, maxItems: mostOf(options) }),
        ...meta,
      }
    }
    const merged = withInput(input, options)
    const page = (await runForData(runner, operation, merged, merged)) as Page<unknown>
    return isLocal ? kept(page) : page
  }

  return {
    list,
    all,
    iterate,
    pages,
    first,
    async exists(options?: Walk) {
      const one = { ...options, maxItems: 1 }
      return (await collectPages(operation, pagesOf(bare, one), one)).length > 0
    },
    async firstOrFail(options?: Walk) {
      const item = await first(options)
      if (item !== undefined) return item
      throw notFound(operation, 'no item matches the query')
    },
    async count(options: Walk = {}) {
      if (counted && !isLocal) {
        const probe = fitted(withInput(bare, options), 1)
        const { total } = (await runForData(runner, operation, probe, probe)) as Page<unknown>
        if (total !== undefined) return Math.min(total, limit ?? total)
      }
      let count = 0
      for await (const page of pagesOf(bare, options)) count += page.items.length
      return count
    },
    chunk: (size: number, options?: Walk) =>
      again(async function* () {
        if (!isWhole(size, 1)) throw badInput(operation, 'size', 'must be a whole number from 1')
        let chunk: unknown[] = []
        for await (const item of iterate(options)) {
          if (chunk.push(item) < size) continue
          yield chunk
          chunk = []
        }
        if (chunk.length > 0) yield chunk
      }),
  }
}

/** Many APIs refuse a larger page. */
const LARGEST_FITTED_PAGE = 50

/** An iterable that starts afresh for each loop. */
function again<Item>(start: () => AsyncIterator<Item>): AsyncIterable<Item> {
  return { [Symbol.asyncIterator]: start }
}
