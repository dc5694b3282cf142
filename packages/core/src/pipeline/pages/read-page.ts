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
import { confirmPage, type Verdict } from './confirm/confirm-page.ts'
import { findItems, holdsNoData } from './confirm/find-items.ts'
import { afterRejection } from './confirm/start.ts'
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
  const place = pagination?.items ?? unwrap ?? (pagination?.confirm ? findItems(body) : undefined)
  const found = place ? readPath(body, place) : body
  const isUnplaced = place === undefined && pagination?.confirm
  const isBare =
    !Array.isArray(found) &&
    found !== null &&
    (isUnplaced ? holdsNoData(body) && isBarePage(body, 'items') : isBarePage(body, place))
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
  const stated = toCount(counts ? token?.total : readValue(source, content))
  // A number that is smaller than the page counts something else.
  let facts = read(pagination.confirm && stated! < parsed.length ? undefined : stated)
  // The count that a token carries may be old, so it never ends a list. In the background it is refreshed by itself.
  if (counts && !call.inBackground && (facts.total === undefined || isLast(facts))) {
    facts = read(await fetchCount(plan, source, input, call))
  }
  if (isBare && isLast(facts) && wasPromisedItems(pagination, paging, facts)) throw noArray(plan)
  const link = facts.link && storeLink(plan, address, facts.link, content.response.url || url, call)
  const settled = settleEnd(pagination, paging, { ...facts, link }, parsed)
  const { end, skip, trail, detour }: Verdict<typeof settled> = pagination.confirm
    ? confirmPage(pagination, paging, content, settled, input.page)
    : { end: settled, skip: 0 }
  if (!call.inBackground)
    paging.detour = detour && writeNext(plan, input, address, { ...detour, tail: token?.tail })
  const page: Page<unknown> = {
    items: withoutOverlap(plan.operation, skip ? parsed.slice(skip) : parsed, token?.tail),
  }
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
      trail,
    })
  }
  for (const fact of ['total', 'page', 'pageCount'] as const)
    if (end[fact] !== undefined) page[fact] = end[fact]
  return page
}

/** The `after` to try instead, where the API rejected a request that only a guess of `confirm` made. */
export function detourAfter(
  plan: Plan,
  input: OperationInput,
  paging: Paging,
  { status }: ApiResponse,
): string | undefined {
  const pagination = plan.operation.pagination!
  if (!pagination.confirm || ![400, 404, 416, 422].includes(status)) return undefined
  const detour = afterRejection(pagination, paging.position, paging.token)
  return detour && writeNext(plan, input, paging.address, detour)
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
