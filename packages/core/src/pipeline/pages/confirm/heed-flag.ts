import type { Pagination, StyleFacts } from '../../../model/pagination.ts'
import { isLast, MOST_EMPTY_PAGES } from '../end.ts'
import type { Paging } from '../position.ts'
import type { Flag } from './signs-of-more.ts'
import { wrongGuess } from './wrong-guess.ts'

/** Where a list goes after a page of `count` items, given that the response also says whether more follow. */
export function heedFlag<Facts extends StyleFacts>(
  pagination: Pagination,
  { position, token }: Paging,
  end: Facts,
  count: number,
  { key, more }: Flag,
): Facts {
  // A total, a cursor or a link that leads on is believed first, since one more request loses nothing.
  if (!more) return pagination.skipped && end.guessed && !end.beyond ? { ...end, next: undefined } : end
  if (!isLast(end)) return pagination.skipped && count > 0 ? { ...end, guessed: false } : end
  const skipped = pagination.skipped?.(position)
  if (skipped === undefined || (count === 0 && Number(token?.trail?.empties) >= MOST_EMPTY_PAGES)) {
    throw wrongGuess(
      `the response has ${JSON.stringify(key)}, but leads to no further items`,
      skipped === undefined ? 'correct "next" in "pagination"' : 'check the names in "pagination"',
    )
  }
  // The total counts something else, or the page is empty because its items are hidden.
  const size = Math.max(Array.isArray(position.state) ? Number(position.state[1]) : 0, count, 1)
  const place = pagination.style === 'page' ? end.page! + 1 : skipped + (count || size)
  return { ...end, next: [place, size], guessed: true }
}
