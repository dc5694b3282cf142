import type { Operation, Paging, Parameter } from '../operations/operation.ts'
import type { Findings } from '../schemas/findings.ts'
import { bare, propertiesOf } from '../schemas/shape.ts'
import { type Listing, listingOf, mayHoldList } from './lists.ts'
import { CURSOR, firstPageOf, HAS_MORE, NEXT_CURSOR, NEXT_URL, OFFSET, PAGE, Signs } from './paging-signs.ts'

/** A style of `paginate` with its options, of which some name parameters. */
export interface PagingChoice {
  readonly style: string
  readonly [option: string]: unknown
}

type FirstPage = (parameter: Parameter) => 0 | 1 | undefined

/** Each gives a choice only where both the request and the answer bear it out. The first to give one wins. */
const RULES: readonly ((signs: Signs, firstPage: FirstPage) => PagingChoice | undefined)[] = [
  function byContinue(signs) {
    const [cursor, next] = [signs.parameter(/^continue$/), signs.fact(/^metadata continue$/)]
    return cursor && next ? { style: 'cursor', cursor: cursor.key, next, size: signs.size?.key } : undefined
  },
  function byLastItem(signs) {
    const [cursor, hasMore] = [signs.parameter(/^(starting )?after$/), signs.fact(HAS_MORE)]
    const own = bare(signs.listing.item)
    const hasId = (own.kind === 'union' ? own.members : [own]).every((item) =>
      propertiesOf(item).some(({ key }) => key === 'id'),
    )
    const next =
      signs.fact(NEXT_CURSOR) ?? signs.fact(/^last id$/) ?? (hasId ? { lastItem: 'id' } : undefined)
    return cursor && hasMore && next
      ? { style: 'cursor', cursor: cursor.key, next, hasMore, size: signs.size?.key }
      : undefined
  },
  function byNextUrl(signs, firstPage) {
    const next = signs.fact(NEXT_URL, 'text')
    // A bare "next" beside a cursor parameter may be the cursor itself, unless a "previous" shows Django's form.
    const isUrl =
      next &&
      (/url|uri|link|href/i.test(next) ||
        (next === 'next' && signs.fact(/^previous$/, 'text') && signs.listing.key === 'results'))
    if (!isUrl) return undefined
    const total = signs.total ?? (next === 'next' ? signs.fact(/^count$/, 'count') : undefined)
    return { style: 'link', next, page: numbered(signs, firstPage), size: signs.size?.key, total }
  },
  function byLinkHeader(signs, firstPage) {
    const hasLink = signs.operation.answers.headers.has('link')
    return hasLink ? { style: 'link', page: numbered(signs, firstPage), size: signs.size?.key } : undefined
  },
  function byCursor(signs) {
    const [cursor, next] = [signs.parameter(CURSOR), signs.fact(NEXT_CURSOR)]
    // An API that has offsets too may give cursors only when it is asked to, as Box does.
    if (!cursor || !next || signs.parameter(OFFSET, 'count')) return undefined
    return { style: 'cursor', cursor: cursor.key, next, hasMore: signs.fact(HAS_MORE), size: signs.size?.key }
  },
  function byOffset(signs) {
    const [offset, limit] = [signs.parameter(OFFSET, 'count'), signs.size]
    const countsPages =
      /\bpages?\b/i.test(offset?.description ?? '') &&
      !/item|result|record|row|element|entr/i.test(offset?.description ?? '')
    const startsAtOne = offset && (offset.schema.default === 1 || offset.schema.minimum === 1)
    return offset && limit && !countsPages && !startsAtOne
      ? { style: 'offset', offset: offset.key, limit: limit.key, total: signs.total }
      : undefined
  },
  function byPage(signs, firstPage) {
    const page = signs.parameter(PAGE, 'count')
    const first = page && firstPage(page)
    if (first === undefined) return undefined
    const pageCount = signs.fact(
      /^((meta|pagination|paging) )?(total pages|page count|last page|pages)$/,
      'count',
    )
    return {
      style: 'page',
      page: page!.key,
      size: signs.size?.key,
      firstPage: first === 0 ? 0 : undefined,
      total: signs.total,
      pageCount,
    }
  },
]

function numbered(signs: Signs, firstPage: FirstPage): string | undefined {
  const page = signs.parameter(PAGE, 'count')
  return page && firstPage(page) === 1 ? page.key : undefined
}

/** Gives each list its pagination. `chosen` is the user's word on an operation: a choice, or `false` for none. */
export function inferPagination(
  operations: readonly Operation[],
  findings: Findings,
  chosen: (operation: Operation) => PagingChoice | false | undefined,
): void {
  const firstPage = firstPages(operations)
  for (const operation of operations) {
    const given = chosen(operation)
    if (given === false || (!given && operation.method !== 'GET')) continue
    const listing = listingOf(operation)
    if (given) {
      apply(operation, given, listingAt(operation, given.items) ?? listing)
      continue
    }
    const signs = new Signs(
      operation,
      listing ?? { key: undefined, item: { kind: 'unknown' }, envelope: undefined },
    )
    const choice =
      listing &&
      RULES.reduce<PagingChoice | undefined>((found, rule) => found ?? rule(signs, firstPage), undefined)
    if (choice) {
      apply(operation, choice, listing)
      findings.add(
        'guess',
        operation.at,
        'pagination',
        `paginate.${choice.style}(${JSON.stringify(operation.paging!.options)})`,
      )
    } else if ((listing ?? mayHoldList(operation)) && signs.isSuspect) {
      operation.mayHavePages = true
      findings.add(
        'doubt',
        operation.at,
        'pagination',
        'it may have pages, but the description does not confirm how; a call gives one answer',
      )
    }
  }
}

/** One API counts its pages in one way, so what some of its parameters say holds for those of that name that are silent. */
function firstPages(operations: readonly Operation[]): FirstPage {
  const said = new Map<string, Set<0 | 1>>()
  for (const parameter of operations.flatMap(({ query }) => query)) {
    const first = /page/i.test(parameter.key) ? firstPageOf(parameter) : undefined
    if (first !== undefined) said.set(parameter.key, (said.get(parameter.key) ?? new Set()).add(first))
  }
  return (parameter) => {
    const [first, other] = said.get(parameter.key) ?? []
    return firstPageOf(parameter) ?? (other === undefined ? first : undefined)
  }
}

function listingAt(operation: Operation, place: unknown): Listing | undefined {
  if (typeof place !== 'string') return undefined
  const envelope = [...operation.answers.successes.values()].find(Boolean)
  const found = place
    .split('.')
    .reduce((shape, key) => propertiesOf(shape).find((own) => own.key === key)?.shape, envelope)
  const own = found && bare(found)
  return { key: place, item: own?.kind === 'array' ? own.item : { kind: 'unknown' }, envelope }
}

function apply(operation: Operation, { style, ...given }: PagingChoice, listing: Listing | undefined): void {
  const size = operation.query.find(({ key }) => key === (given.size ?? given.limit))
  const { maximum, default: usual = 20 } = size?.schema ?? {}
  const options: Record<string, unknown> = {
    items: listing?.key,
    maxSize:
      Number.isInteger(maximum) && (maximum as number) >= 1 && (maximum as number) < 100_000
        ? maximum
        : undefined,
    defaultSize:
      size?.required && Number.isInteger(usual)
        ? Math.max(1, Math.min(usual as number, (maximum as number | undefined) ?? Infinity))
        : undefined,
    ...given,
  }
  const taken = new Set(['page', 'size', 'offset', 'limit', 'cursor'].map((option) => options[option]))
  const told = new Set(['items', 'next', 'total', 'hasMore', 'pageCount'].map((option) => options[option]))
  const others = propertiesOf(listing?.envelope).filter(
    ({ key }) => !told.has(key) && !String(options.items).startsWith(`${key}.`),
  )
  operation.query = operation.query.filter(({ key }) => !taken.has(key))
  operation.paging = {
    style,
    options,
    list: { kind: 'array', item: listing?.item ?? { kind: 'unknown' } },
    // An empty page may come without them.
    meta:
      others.length > 0
        ? { kind: 'object', properties: others.map((own) => ({ ...own, required: false })) }
        : undefined,
  } satisfies Paging
}
