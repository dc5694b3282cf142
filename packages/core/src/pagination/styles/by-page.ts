import type { Locator, PageAnswer, PagePosition, Pagination, StyleFacts } from '../../model/pagination.ts'
import { readValue, toCount } from '../locator.ts'
import { baseOf, type Counted, placed, type PlacedOptions, toCounted } from './style.ts'

export interface PageNumberOptions<Meta = unknown> extends PlacedOptions<Meta> {
  /** The parameter for the page's number. Default: `'page'`. */
  page?: string
  /** The parameter for the page's size. */
  size?: string
  /** The number of the API's first page. Default: 1, or with `confirm`, what the responses show. */
  firstPage?: 0 | 1
  pageCount?: Locator
}

function stateOf({ page = 1, state }: PagePosition): Counted {
  return state === undefined ? [page, 0] : toCounted(mayHaveEnded(state) ? state.slice(0, 2) : state)
}

/** Marks the position after a page that was jumped to, and may have been the short last one. */
const IN_DOUBT = '?'

function mayHaveEnded(state: unknown): state is unknown[] {
  return Array.isArray(state) && state[2] === IN_DOUBT
}

/**
 * Pages that have numbers.
 *
 * @example
 * paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })
 */
export function byPage<Meta = unknown>(options: PageNumberOptions<Meta> = {}): Pagination<NoInfer<Meta>> {
  const base = baseOf('page', options, ['page', 'size', 'firstPage', 'pageCount', 'in', 'confirm'])
  const { page: name = 'page', size, confirm, firstPage = confirm ? undefined : 1 } = options
  return {
    ...base,
    sized: size !== undefined,
    request(position) {
      const start = position.start ?? firstPage
      // Without a number, an API returns its first page, whatever it counts from.
      const page = start === undefined ? undefined : stateOf(position)[0] - 1 + start
      return placed(options, [name, page], [size, position.pageSize])
    },
    read: (answer) => readFacts(answer, toCount(readValue(options.pageCount, answer)), confirm),
    skipped(position) {
      const [page, fullSize] = stateOf(position)
      return (page - 1) * fullSize
    },
    ahead: ([page, fullSize]: Counted, { pageCount = 0 }) =>
      page < pageCount ? [page + 1, fullSize] : undefined,
    ...(!options.pageCount && firstPage !== undefined && { probe: probeShortPage }),
  }
}

export const probeShortPage: NonNullable<Pagination['probe']> = (
  { items: { length }, page = 1, total = 0 },
  asked = 0,
) => (length > 0 && length < asked && page * length < total ? [page + 1, length, IN_DOUBT] : undefined)

function readFacts(
  { position, items, total }: PageAnswer,
  stated: number | undefined,
  confirm = false,
): StyleFacts {
  const [page, knownSize] = stateOf(position)
  const { pageSize: asked = Infinity } = position
  const count = items.length
  // Only the pages themselves show their size: an API may cap it without saying so.
  const fullSize = Math.max(knownSize, count)
  let size = fullSize
  if (knownSize === 0 && total !== undefined && page > 1) {
    const sizeIfLast = (total - count) / (page - 1)
    // It may be a full page of small ones, or the short last page of larger ones.
    const inDoubt = count > 0 && Number.isInteger(sizeIfLast) && sizeIfLast > count && sizeIfLast <= asked
    if (count === 0) size = position.pageSize ?? 0
    else if (inDoubt) size = sizeIfLast === asked ? asked : 0
  }
  const worked = total === 0 ? 0 : total && size ? Math.ceil(total / size) : undefined
  // An empty page casts doubt on the total.
  const disproved = count === 0 && worked !== undefined && worked >= page
  const pageCount = stated ?? (disproved ? undefined : worked)
  const more = pageCount === undefined ? count > 0 && (confirm || count >= fullSize) : page < pageCount
  const next = [page + 1, Math.max(fullSize, 1), ...(size === 0 && count > 0 ? [IN_DOUBT] : [])]
  const reach = page * (knownSize || (page === 1 ? (position.pageSize ?? 1) : asked))
  return {
    next: more ? next : undefined,
    page,
    pageCount,
    guessed: pageCount === undefined,
    beyond: stated === undefined && !mayHaveEnded(position.state) && reach < (total ?? 0) ? next : undefined,
  }
}
