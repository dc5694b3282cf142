import { DefinitionError } from '../../../errors/errors.ts'
import { encodeQuery } from '../../../http/query.ts'
import { isCountEndpoint } from '../../../model/pagination.ts'
import type { CursorOptions } from '../../../pagination/styles/by-cursor.ts'
import type { LinkOptions } from '../../../pagination/styles/by-link.ts'
import type { OffsetOptions } from '../../../pagination/styles/by-offset.ts'
import type { PageNumberOptions } from '../../../pagination/styles/by-page.ts'
import { readPath } from '../../../util/data/dotted-path.ts'
import { type Fact, linkFact, withFacts } from '../../api-form/page-facts.ts'
import { enveloped } from '../../api-form/wire-form.ts'
import type { Reply } from '../bodies.ts'
import type { Row } from '../data/collection.ts'
import { madeUp } from '../data/made-up.ts'
import type { Exchange } from '../exchange.ts'
import { Refusal } from '../refusal.ts'
import type { Selection } from './select.ts'

type Options = Partial<CursorOptions> & OffsetOptions & PageNumberOptions

interface Listing extends Selection {
  /** The rows that a cursor may point at, deleted ones among them. */
  readonly known: readonly Row[]
  readonly show: (row: Row) => unknown
}

type Cut = (listing: Listing) => { readonly rows: Row[]; readonly facts: Fact[] }

/** Takes the paging parameters out of a request, and returns what answers it with a page of a listing. */
export function takePaging(exchange: Exchange): (listing: Listing) => Reply {
  const { pagination, unwrap } = exchange.operation
  const total = pagination?.total
  if (exchange.counts && isCountEndpoint(total)) {
    return ({ rows: { length } }) => ({
      status: 200,
      ...withFacts(total.at ? undefined : length, [[total.at, length]]),
    })
  }
  const cut: Cut = pagination ? cutterOf(exchange) : ({ rows }) => ({ rows, facts: [] })
  return (listing) => {
    const { rows, facts } = cut(listing)
    if (pagination?.meta) facts.unshift(...(Object.entries(madeUp(pagination.meta)) as Fact[]))
    if (!isCountEndpoint(total)) facts.push([total, listing.rows.length])
    return {
      status: 200,
      ...withFacts(enveloped(pagination?.items ?? unwrap, rows.map(listing.show)), facts),
    }
  }
}

function cutterOf({ operation, query, request, body, url, pageSize }: Exchange): Cut {
  const { style, defaultSize = pageSize, maxSize = Infinity, ...pagination } = operation.pagination!
  const options = (pagination.options ?? {}) as Options

  function take(name: string | undefined): string | undefined {
    if (name === undefined) return undefined
    if (options.in === 'header') return request.headers[name.toLowerCase()]
    if (options.in === 'body') return (readPath(body, name) as string | number | undefined)?.toString()
    const value = query.get(name) ?? undefined
    query.delete(name)
    return value
  }
  function takeCount(name: string | undefined, least: number, fallback = least): number {
    const count = Number(take(name) ?? fallback)
    if (Number.isSafeInteger(count) && count >= least) return count
    throw new Refusal(400, `"${name}" must be a whole number from ${least}`)
  }

  const size = Math.min(
    takeCount(style === 'offset' ? (options.limit ?? 'limit') || undefined : options.size, 1, defaultSize),
    maxSize,
  )
  const from = (rows: Row[], start: number): Row[] => rows.slice(start, start + size)
  switch (style) {
    case 'page': {
      const { page = 'page', firstPage = 1, pageCount } = options
      const start = (takeCount(page, firstPage) - firstPage) * size
      return ({ rows }) => ({ rows: from(rows, start), facts: [[pageCount, Math.ceil(rows.length / size)]] })
    }
    case 'offset': {
      const { offset = 'offset', firstOffset = 0 } = options
      const start = takeCount(offset, firstOffset) - firstOffset
      return ({ rows }) => ({ rows: from(rows, start), facts: [] })
    }
    case 'link': {
      const { page: name = '_page', next } = options as LinkOptions
      const page = takeCount(name, 1)
      // The rest of the query stays as it was written, since a comma and its escape differ.
      const kept = url.search
        .slice(1)
        .split('&')
        .filter((pair) => pair && !new URLSearchParams(pair).has(name))
      const link = new URL(`?${[...kept, encodeQuery({ [name]: page + 1 })].join('&')}`, url).href
      return ({ rows }) => ({
        rows: from(rows, (page - 1) * size),
        facts: [linkFact(next, page * size < rows.length ? link : null)],
      })
    }
    case 'cursor':
      return afterCursor(options as CursorOptions, take(options.cursor ?? 'cursor'), size)
    default:
      throw new DefinitionError(
        'fakeBackend cannot serve a custom pagination; pass a createMock() as its "mock" option, and answer this operation there with respond()',
      )
  }
}

/** A cursor names a row and not a position, so that a write between two pages neither skips nor repeats an item. */
function afterCursor({ next, hasMore }: CursorOptions, cursor: string | undefined, size: number): Cut {
  const inItem = typeof next === 'object' && 'lastItem' in next
  const cursorOf = (row: Row): string =>
    inItem ? String(readPath(row.wire, next.lastItem)) : `after-${row.serial}`
  return ({ rows, known, compare }) => {
    const last = known.findLast((row) => cursorOf(row) === cursor)
    if (cursor !== undefined && !last) throw new Refusal(400, 'the cursor is not known')
    const rest = last ? rows.filter((row) => compare(row, last) > 0) : rows
    const more = rest.length > size
    const facts: Fact[] = [[hasMore, more]]
    if (!inItem) facts.push([next, more ? cursorOf(rest[size - 1]!) : null])
    return { rows: rest.slice(0, size), facts }
  }
}
