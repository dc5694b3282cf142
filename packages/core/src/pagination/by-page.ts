import { assertKnownKeys } from '../definition/assert.ts'
import type { PageAnswer, PageFacts, PagePosition, Pagination } from '../definition/pagination.ts'
import { invalidInput } from '../http/errors.ts'
import { type Locator, readCount } from './locator.ts'

export interface PageNumberOptions {
  /** The parameter for the page's number. Default: `'page'`. */
  page?: string
  /** The parameter for the page's size. */
  size?: string
  /** The size to ask for when a call names none. */
  defaultSize?: number
  /** The number of the API's first page. Default: 1. */
  firstPage?: 0 | 1
  /** A dotted path to the array. */
  items?: string
  total?: Locator
  pageCount?: Locator
}

/** The page's number, and how many items the API really puts on a full page, which may be fewer than asked. */
type State = readonly [page: number, fullSize: number]

function stateOf({ page = 1, state }: PagePosition): State {
  if (state === undefined) return [page, 0]
  if (Array.isArray(state) && state.length === 2 && state.every((n) => Number.isSafeInteger(n) && n > 0)) {
    return state as unknown as State
  }
  throw invalidInput('after', 'does not lead to a numbered page')
}

export function byPage(options: PageNumberOptions = {}): Pagination {
  const known = ['page', 'size', 'defaultSize', 'firstPage', 'items', 'total', 'pageCount']
  assertKnownKeys(options, known, 'paginate.page')
  const { page: pageName = 'page', size: sizeName, defaultSize, firstPage = 1 } = options
  return {
    items: options.items,
    sized: sizeName !== undefined,
    counted: options.total !== undefined,
    request(position) {
      const { pageSize = defaultSize } = position
      if (position.pageSize !== undefined && !sizeName)
        throw invalidInput('pageSize', 'needs "size" in paginate.page')
      const [page] = stateOf(position)
      return { query: { [pageName]: page - 1 + firstPage, ...(sizeName && { [sizeName]: pageSize }) } }
    },
    read: (answer) => readFacts(options, answer),
  }
}

function readFacts(options: PageNumberOptions, answer: PageAnswer): PageFacts {
  const [page, knownSize] = stateOf(answer.position)
  const count = answer.items.length
  const total = readCount(options.total, answer)
  const asked = answer.position.pageSize ?? options.defaultSize
  // Only the pages themselves show their size: an API may cap it without saying so.
  let fullSize = Math.max(knownSize, count)
  let sizeIsSure = true
  if (knownSize === 0 && total !== undefined && page > 1) {
    const sizeIfLast = (total - count) / (page - 1)
    if (count === 0) fullSize = asked ?? 0
    else if (sizeIfLast === asked && count < asked) fullSize = asked
    // It may be a full page of small ones, or the short last page of larger ones.
    else sizeIsSure = !Number.isInteger(sizeIfLast) || sizeIfLast <= count || sizeIfLast > (asked ?? Infinity)
  }
  const worked = total === 0 ? 0 : total && fullSize && sizeIsSure ? Math.ceil(total / fullSize) : undefined
  // An empty page shows that the list has ended, whatever the total suggests.
  const disproved = count === 0 && worked !== undefined && worked >= page
  const pageCount = readCount(options.pageCount, answer) ?? (disproved ? undefined : worked)
  const more = pageCount === undefined ? count > 0 && count >= fullSize : page < pageCount
  const next: State = [page + 1, Math.max(fullSize, 1)]
  return { next: more ? next : undefined, total, page, pageCount }
}
