import { PaginationError } from '../../errors/errors.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { PageAnswer, Pagination, StyleFacts } from '../../model/pagination.ts'
import { tagText } from '../../pagination/page-token.ts'
import type { Paging } from './position.ts'

/** A total may be an estimate, so it leads past only so many empty pages in a row. */
export const MOST_EMPTY_PAGES = 5

export function isLast({ next, link }: StyleFacts): boolean {
  return next === undefined && link === undefined
}

/** Whether a refusal only says that a page, which the API never promised, is not there. */
export function isPastEnd({ token }: Paging, { status }: ApiResponse): boolean {
  const isOutOfRange = token?.trail?.mayHaveEnded === true && (status === 400 || status === 422)
  return token?.guessed === true && (status === 404 || status === 416 || isOutOfRange)
}

/** Whether the total counts more items than this page and all before it can hold. */
export function isShortOfTotal(
  pagination: Pagination,
  { position, token }: Paging,
  count: number,
  total = 0,
): boolean {
  const { page = 1, pageSize = Infinity } = position
  const before = token ? (pagination.skipped?.(position) ?? Infinity) : page > 1 ? (page - 1) * pageSize : 0
  return before + count < total
}

/** Settles whether a list goes on after a page. A `link` in `facts` is in its stored form. */
export function settleEnd(
  pagination: Pagination,
  paging: Paging,
  facts: StyleFacts,
  { length: count }: PageAnswer['items'],
): StyleFacts & { readonly empties?: number } {
  const { token } = paging
  // Once a page has led on, the name is known to be right.
  if (facts.missing && !token && isShortOfTotal(pagination, paging, count, facts.total)) {
    throw new PaginationError(
      `the total is ${facts.total} and the page has ${count} items, but ${facts.missing()}; check "next" in "pagination"`,
    )
  }
  if (count > 0) return facts
  if (isLast(facts)) {
    const empties = (Number(token?.empties) || 0) + 1
    const goesOn = facts.beyond !== undefined && empties < MOST_EMPTY_PAGES
    return goesOn ? { ...facts, next: facts.beyond, guessed: true, empties } : facts
  }
  const staysPut = facts.link
    ? facts.link === token?.link
    : token && tagText(facts.next) === tagText(token.state)
  return staysPut && !facts.promised ? { ...facts, next: undefined, link: undefined } : facts
}
