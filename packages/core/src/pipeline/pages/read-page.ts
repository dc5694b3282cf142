import type { CachedCall } from '../../cache/policy.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { OperationInput } from '../../model/operation.ts'
import { isCountEndpoint, type Page, type Pagination, type StyleFacts } from '../../model/pagination.ts'
import { readValue, toCount } from '../../pagination/locator.ts'
import { isBarePage } from '../../pagination/missing-key.ts'
import { tailOf, withoutOverlap } from '../../pagination/overlap.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { checkResult, misplaced } from '../response/check-result.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { fetchCount } from './count.ts'
import { isLast, isShortOfTotal, settleEnd } from './end.ts'
import { storeLink } from './link.ts'
import { type Paging, writeNext } from './position.ts'

/** A page's checked items, with the response that its position is still to be read from. */
export interface PageContent {
  readonly parsed: unknown[]
  readonly items: readonly unknown[]
  /** The body had no array, and was taken for an empty page. */
  readonly isBare: boolean
  readonly body: unknown
  readonly response: ApiResponse
}

export function readPage(
  plan: Plan,
  response: ApiResponse,
  body: unknown,
): MaybePromise<Page<unknown> | PageContent> {
  const { pagination, unwrap } = plan.operation
  const place = pagination?.items ?? unwrap
  const found = place ? readPath(body, place) : body
  const isBare = !Array.isArray(found) && found !== null && isBarePage(body, place)
  const items = body === undefined || found === null || isBare ? [] : found
  if (!Array.isArray(items)) throw noArray(plan)
  if (response.status === 202 && items.length === 0)
    throw misplaced(place, 'has no items yet: status 202 means that the API is still preparing them')
  return after(checkResult(plan, items), (parsed) =>
    pagination
      ? { parsed: parsed as unknown[], items, isBare, body, response }
      : { items: parsed as unknown[] },
  )
}

/** Adds the counts and `next` to a page's items. `url` is the one that was asked for. */
export async function completePage(
  plan: Plan,
  input: OperationInput,
  paging: Paging,
  { parsed, isBare, ...content }: PageContent,
  call: CachedCall,
  url: string,
): Promise<Page<unknown>> {
  const pagination = plan.operation.pagination!
  const { address, position, token } = paging
  const read = (total: number | undefined): StyleFacts => {
    const facts = pagination.read({ ...content, position, total })
    return {
      ...facts,
      next: facts.next ?? undefined,
      link: facts.link || undefined,
      total: facts.total ?? total,
    }
  }
  const source = pagination.total
  const counts = isCountEndpoint(source)
  let facts = read(toCount(counts ? token?.total : readValue(source, content)))
  // The count that a token carries may be old, so it never ends a list. In the background it is refreshed by itself.
  if (counts && !call.inBackground && (facts.total === undefined || isLast(facts))) {
    facts = read(await fetchCount(plan, source, input, call))
  }
  if (isBare && isLast(facts) && wasPromisedItems(pagination, paging, facts)) throw noArray(plan)
  const link = facts.link && storeLink(plan, address, facts.link, content.response.url || url, call)
  const end = settleEnd(pagination, paging, { ...facts, link }, parsed)
  const page: Page<unknown> = { items: withoutOverlap(plan.operation, parsed, token?.tail) }
  if (pagination.meta) {
    const meta = await checkResult(
      { ...plan, operation: { ...plan.operation, response: pagination.meta }, source: content.response },
      content.body,
    )
    Object.assign(page, { meta })
  }
  // A full last page keeps its ETag when another comes after it, and a 304 need not bring the new Link header.
  call.unvalidated = isLast(end) && parsed.length >= (position.pageSize ?? 1)
  if (!isLast(end)) {
    page.next = writeNext(plan, input, address, {
      total: counts ? end.total : undefined,
      state: end.next,
      link: end.link,
      guessed: end.guessed || undefined,
      empties: end.empties,
      tail: end.overlaps && parsed.length > 0 ? tailOf(plan.operation, parsed, token) : undefined,
    })
  }
  for (const fact of ['total', 'page', 'pageCount'] as const)
    if (facts[fact] !== undefined) page[fact] = facts[fact]
  return page
}

/** By this page's total, or where it has none, by the count of the page before. */
function wasPromisedItems(pagination: Pagination, paging: Paging, { total }: StyleFacts): boolean {
  if (total !== undefined) return isShortOfTotal(pagination, paging, 0, total)
  return Boolean(pagination.counted && pagination.skipped && paging.token && !paging.token.guessed)
}

function noArray({ operation: { pagination, unwrap } }: Plan): Error {
  return misplaced(
    pagination?.items ?? unwrap,
    'is not an array; say where the items are with "unwrap" or "items"',
  )
}
