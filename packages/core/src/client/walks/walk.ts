import { invalidInput, LimitError, locate } from '../../errors/errors.ts'
import { type Operation, type OperationInput, siteOf } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { Runner, RunOptions } from '../../model/runner.ts'
import { tokenFor, writePageToken } from '../../pagination/page-token.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { createWalkGuard } from './guard.ts'
import { createLookAhead, type FetchPage } from './look-ahead.ts'

/** The options of `all`, `iterate` and `pages`. */
export interface WalkOptions {
  /** Ends the walk after this many items. */
  maxItems?: number | undefined
  /** Ends the walk after this many pages. */
  maxPages?: number | undefined
  /** How many pages to fetch side by side, for page numbers or offsets with a known total. Default: 1. */
  concurrency?: number | undefined
  /** `all()` throws a LimitError past this many items. Default: `maxItems`, or else 10,000. */
  allLimit?: number | undefined
}

export type Walk = OperationInput & RunOptions & WalkOptions

const ALL_LIMIT = 10_000

/** The pages of a list. Nothing is fetched before a loop asks, and each loop starts afresh. */
export function walkPages(runner: Runner, operation: Operation, walk: Walk): AsyncIterable<Page<unknown>> {
  return { [Symbol.asyncIterator]: () => pagesOf(runner, operation, walk) }
}

export function walkItems(runner: Runner, operation: Operation, walk: Walk): AsyncIterable<unknown> {
  return {
    async *[Symbol.asyncIterator]() {
      for await (const page of pagesOf(runner, operation, walk)) yield* page.items
    },
  }
}

async function* pagesOf(runner: Runner, operation: Operation, walk: Walk): AsyncGenerator<Page<unknown>> {
  const { maxItems = Infinity, maxPages = Infinity, concurrency = 1, allLimit: _, ...call } = walk
  let items = maxItems
  const fetchPage: FetchPage = async (after, own) => {
    const signal = own && call.signal ? AbortSignal.any([own, call.signal]) : (own ?? call.signal)
    const input = {
      ...call,
      ...(after !== undefined && { page: undefined, after }),
      ...(signal && { signal }),
      ...(items !== Infinity && { wanted: items }),
    }
    return (await runner.run(operation, input, input)).data as Page<unknown>
  }
  const guard = createWalkGuard(operation)
  const ahead = createLookAhead(operation, fetchPage)
  try {
    assertCount('maxItems', maxItems)
    assertCount('maxPages', maxPages)
    if (!isWhole(concurrency, 1)) throw invalidInput('concurrency', 'must be a whole number from 1')
    let after: string | undefined
    for (let pages = maxPages; items > 0 && pages > 0;) {
      call.signal?.throwIfAborted()
      const position = after ?? call.after
      if (position !== undefined) guard.visit(position)
      let page = await (ahead.take() ?? fetchPage(after))
      if (after === undefined && page.next === undefined) page = withProbe(operation, call, page)
      guard.receive(page)
      const { next, ...facts } = page
      const count = page.items.length
      // The `next` of a page that is cut short would skip the rest of it.
      const kept = count > items ? { ...facts, items: page.items.slice(0, items) } : page
      items -= count
      pages = next === undefined ? 0 : pages - 1
      after = next
      if (concurrency > 1 && pages > 0 && items > 0 && operation.pagination?.ahead) {
        ahead.fill(page, Math.min(concurrency, pages, Math.ceil(items / count)))
      }
      yield kept
    }
  } catch (error) {
    throw locate(error, siteOf(operation))
  } finally {
    ahead.drop()
  }
}

/** A walk that starts midway has not seen how large a full page is, so it makes sure that a short one is the last. */
function withProbe(operation: Operation, input: OperationInput, page: Page<unknown>): Page<unknown> {
  const { pagination } = operation
  const state =
    input.page! > 1 ? pagination?.probe?.(page, input.pageSize ?? pagination.defaultSize) : undefined
  return state === undefined
    ? page
    : { ...page, next: writePageToken({ ...tokenFor(operation, input), state, guessed: true }) }
}

/** Gathers the items of a walk's pages, and refuses past `allLimit`: at once, where the total shows it. */
export async function collectPages<Item>(
  operation: Operation,
  pages: AsyncIterable<Page<Item>>,
  { maxItems, maxPages, allLimit = maxItems ?? ALL_LIMIT, page: start = 1, after }: Walk,
): Promise<Item[]> {
  const fromStartToEnd = start === 1 && after === undefined && maxPages === undefined
  const all: Item[] = []
  try {
    assertCount(allLimit === maxItems ? 'maxItems' : 'allLimit', allLimit)
    for await (const { items, total = 0 } of pages) {
      const expected = fromStartToEnd ? Math.min(total, maxItems ?? total) : 0
      if (Math.max(expected, all.length + items.length) > allLimit) throw tooMany(allLimit)
      for (const item of items) all.push(item)
    }
  } catch (error) {
    throw locate(error, siteOf(operation))
  }
  return all
}

function tooMany(limit: number): LimitError {
  return new LimitError(`all() found more than ${limit} items; use iterate(), or raise "allLimit"`)
}

function assertCount(name: string, value: number): void {
  if (value !== Infinity && !isWhole(value, 0)) throw invalidInput(name, 'must be a whole number from 0')
}
