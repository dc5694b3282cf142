import type { PageAnswer, Pagination, StyleFacts } from '../../../model/pagination.ts'
import { isBlank, readValue } from '../../../pagination/locator.ts'
import { markOf } from '../../../pagination/overlap.ts'
import type { Trail } from '../../../pagination/page-token.ts'
import { isLast, isShortOfTotal } from '../end.ts'
import type { Paging } from '../position.ts'
import { heedFlag } from './heed-flag.ts'
import { type Marks, marksOf } from './marks.ts'
import { type Flag, flagOfMore, signOfMore } from './signs-of-more.ts'
import { type Detour, FROM_PAGE_ONE, jumpsBlind, needsProbe, readProbe, sendsPageZero } from './start.ts'
import { wrongGuess } from './wrong-guess.ts'

const MOST_EMPTY_PAGES = 1000
const MOST_ALIKE_PAGES = 20
/** Cursors by which some APIs say that nothing follows, while to others they are positions. */
const END_CURSORS: readonly unknown[] = [0, '0', -1, '-1']

type Content = Pick<PageAnswer, 'body' | 'response' | 'items'>

/** What the checks make of a page. */
export interface Verdict<Facts> {
  readonly end: Facts
  /** How many items at the page's start are not the caller's. */
  readonly skip: number
  readonly trail?: Trail
  readonly detour?: Detour
}

/**
 * The checks of `confirm`. All that they remember travels in `next`, so they hold for a caller who follows it by hand,
 * in any process. `page` is the number that the call gave.
 */
export function confirmPage<Facts extends StyleFacts>(
  pagination: Pagination,
  paging: Paging,
  content: Content,
  facts: Facts,
  page: number = 1,
): Verdict<Facts> {
  const { token, position } = paging
  const count = content.items.length
  const marks = marksOf(content.items)
  const isFirst = !token && (position.page ?? 1) === 1
  const { probe, skip = 0, mayHaveEnded, ...before }: Trail = token?.trail ?? (isFirst ? { count: 0 } : {})

  const isEmptyZero = isFirst && count === 0 && facts.total !== 0 && sendsPageZero(pagination)
  const detour = probe ? readProbe(pagination, token!, marks) : isEmptyZero ? FROM_PAGE_ONE : undefined
  if (detour) return { end: facts, skip: count, detour }
  const flag = flagOfMore(content.body, pagination.items)
  const end = flag ? heedFlag(pagination, paging, facts, count, flag) : facts

  // An empty page has only its position to be known by.
  const mark = count > 0 ? marks.whole : markOf(end.link ?? end.next ?? null)
  const isRepeat = (count > 0 || !isLast(end)) && [before.first, before.last, before.milestone].includes(mark)
  if (isRepeat && !skip) {
    // Past the end, some APIs return the last page again, or the first.
    if (mayHaveEnded) return { end: { ...end, next: undefined }, skip: count }
    throw repeated(pagination)
  }
  if (isLast(end)) assertComplete(pagination, paging, content, end, before, flag)

  const trail: Trail = {
    ...extended(before, mark, count - skip),
    total: pagination.skipped ? undefined : (before.total ?? end.total),
    names: marks.names,
    alike: marks.names && marks.names === before.names ? (Number(before.alike) || 0) + 1 : undefined,
  }
  if (trail.alike! >= MOST_ALIKE_PAGES) throw repeated(pagination)
  if (trail.empties! >= MOST_EMPTY_PAGES) {
    throw wrongGuess(`${MOST_EMPTY_PAGES} pages in a row were empty`, 'check "next" in "pagination"')
  }
  if (isFirst && needsProbe(pagination)) return withProbe(pagination, end, trail, marks, page)
  const size = Array.isArray(position.state) && pagination.skipped ? Number(position.state[1]) : 0
  const next = { ...trail, ...(probe && { start: 0 as const }) }
  // Items that change between requests can make an API seem to count from 0, and its last page seem one too many.
  if (next.start === 0 && pagination.style === 'page' && isLast(end) && count >= size && !marks.byId) {
    const onward = { ...end, next: [end.page! + 1, size], guessed: true }
    return { end: onward, skip, trail: { ...next, mayHaveEnded: true } }
  }
  if (
    !pagination.skipped &&
    !isLast(end) &&
    (flag ? !flag.more : END_CURSORS.includes(end.next) && !end.promised)
  )
    return { end: { ...end, guessed: true }, skip, trail: { ...next, mayHaveEnded: true } }
  return { end, skip, trail: { ...next, mayHaveEnded: (end.guessed && count < size) || undefined } }
}

function withProbe<Facts extends StyleFacts>(
  pagination: Pagination,
  end: Facts,
  trail: Trail,
  { head, items }: Marks,
  page: number,
): Verdict<Facts> {
  if (!jumpsBlind(pagination, { page })) return { end, skip: 0, trail: { ...trail, probe: { head } } }
  if (isLast(end)) return { end: { ...end, page }, skip: items.length }
  const guessed = end.guessed || undefined
  return {
    end,
    skip: items.length,
    detour: { state: end.next, guessed, trail: { ...trail, probe: { head, page } } },
  }
}

function extended(before: Trail, mark: string, count: number): Trail {
  const pages = (Number(before.pages) || 0) + 1
  return {
    start: before.start,
    first: before.first ?? mark,
    last: mark,
    // Brent's method finds the longer circles.
    milestone: Number.isInteger(Math.log2(pages)) ? mark : before.milestone,
    pages,
    count: before.count === undefined ? undefined : before.count + Math.max(count, 0),
    empties: count === 0 ? (Number(before.empties) || 0) + 1 : undefined,
  }
}

function repeated({ style, options }: Pagination): Error {
  const option = style === 'link' ? 'next' : style!
  const name = (options as Record<string, unknown>)[option] ?? option
  const cause = style === 'link' ? 'its links may go in a circle' : `it may ignore ${JSON.stringify(name)}`
  return wrongGuess(
    `the API returned the same page again, so ${cause}`,
    `correct "${option}" in "pagination", or remove "pagination" if the list has no pages`,
  )
}

/** Throws where a list seems to end, but its last response shows that it does not. */
function assertComplete(
  pagination: Pagination,
  paging: Paging,
  content: Content,
  { total, missing }: StyleFacts,
  { count: received, total: firstTotal = Infinity }: Trail,
  flag: Flag | undefined,
): void {
  const count = content.items.length
  if (pagination.skipped) {
    if (count > 0 || !isShortOfTotal(pagination, paging, 0, total)) return
    const option = pagination.style === 'page' ? 'firstPage' : 'offset'
    throw wrongGuess(
      `the total is ${total}, but the pages ended before it`,
      `correct "${option}" or "total" in "pagination"`,
    )
  }
  // Once a page has led on, the name is known to be right, and a blank value is the end.
  if (paging.token && !missing) return
  const sign = !paging.token && missing && signOfMore(content)
  if (sign) throw wrongGuess(`the response has ${sign}, but ${missing()}`, 'correct "next" in "pagination"')
  // A field that is named like the parameter may only repeat it, and is then blank on the first page.
  const { next } = pagination.options as { next?: unknown }
  const mayEcho = !paging.token && !flag && typeof next === 'string' && !/next/i.test(next)
  const other = mayEcho && isBlank(readValue(next, content)) && signOfMore(content)
  if (other)
    throw wrongGuess(`the response has ${other}, but "${next}" is blank`, 'correct "next" in "pagination"')
  // Items that were added during the walk may lie behind the cursor.
  if (received !== undefined && received + count < Math.min(total ?? 0, firstTotal)) {
    throw wrongGuess(
      `the total is ${total}, but no page follows item ${received + count}`,
      'correct "next" or "total" in "pagination"',
    )
  }
}
