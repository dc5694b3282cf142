import type { PagePosition, Pagination } from '../../../model/pagination.ts'
import type { PageToken, Trail } from '../../../pagination/page-token.ts'
import { toCounted } from '../../../pagination/styles/style.ts'
import { isWhole } from '../../../util/data/whole-number.ts'
import type { Marks } from './marks.ts'
import { wrongGuess } from './wrong-guess.ts'

// Whether an API counts from 0 or from 1 shows in its response to position 1: that is the first page again, or it is
// not. The request for it is the "probe". Its result is kept in `next`, so a list is probed once.

/** A position to request in place of the one that was just read. */
export interface Detour {
  readonly state: unknown
  readonly trail: Trail
  readonly guessed?: true | undefined
}

/** The number of the first page or item, as the definition states it. */
export function statedStart({ options }: Pagination): 0 | 1 | undefined {
  const { firstPage, firstOffset }: { firstPage?: 0 | 1; firstOffset?: 0 | 1 } = options ?? {}
  return firstPage ?? firstOffset
}

/** A stated first page of 0 is probed too: that costs no request where it is right. */
export function needsProbe(pagination: Pagination): boolean {
  const stated = statedStart(pagination)
  return pagination.style === 'page' ? stated !== 1 : pagination.style === 'offset' && stated === undefined
}

/** A page's number means nothing until the first page's is known, so a jump begins at the first page. */
export function jumpsBlind(pagination: Pagination, { page = 1 }: Pick<PagePosition, 'page'>): boolean {
  return page > 1 && pagination.style === 'page' && statedStart(pagination) === undefined
}

/** The position to request. A token may come from anyone, so its `start` is validated. */
export function confirmedPosition(
  pagination: Pagination,
  position: PagePosition,
  token: PageToken | undefined,
): PagePosition {
  if (!token) return jumpsBlind(pagination, position) ? { ...position, page: 1 } : position
  const { start, probe } = token.trail ?? {}
  // A token that was written without `confirm` counts as the styles do by default.
  const assumed = statedStart(pagination) ?? (pagination.style === 'page' ? 1 : 0)
  if (!probe) return { ...position, start: start === 0 || start === 1 ? start : assumed }
  const [, size] = toCounted(token.state)
  return { ...position, start: 0, state: [pagination.style === 'page' ? 2 : 1, size] }
}

/** Reads the response to a probe. Without a detour, that response is the page that the call wanted. */
export function readProbe(pagination: Pagination, token: PageToken, marks: Marks): Detour | undefined {
  const { probe, ...trail } = token.trail!
  const head = Array.isArray(probe?.head) ? probe.head : []
  const { guessed, state } = token
  const [, size] = toCounted(state)
  const received = Number(trail.count) || 0
  const count = marks.items.length
  if (pagination.style === 'offset') {
    const start = count > 0 && marks.items[0] === head[0] ? 1 : 0
    if (received > 1 && !head.some((mark) => marks.items.includes(mark))) {
      throw wrongGuess(
        'offset 1 returned none of the first items, so the parameter may count pages',
        'use the "page" style in "pagination", or set "firstOffset" if the list only changed',
      )
    }
    return { state, guessed, trail: { ...trail, start } }
  }
  if (head.length > 2 && head[0] !== head[1] && marks.items[0] === head[1] && marks.items[1] === head[2]) {
    throw wrongGuess(
      'page 1 starts at the second item, so the parameter may count items',
      'use the "offset" style in "pagination", or set "firstPage" to 1 if the list only changed',
    )
  }
  // An id is found again after an insert. Other items may be equal by chance, so more of them must agree.
  const isFirstAgain = marks.byId
    ? head.slice(0, Math.ceil(received / 2)).some((mark) => marks.items.includes(mark))
    : count === received
      ? marks.whole === trail.first
      : received > 0 && marks.head.slice(0, head.length).every((mark, index) => mark === head[index])
  const start = count > 0 && isFirstAgain ? 1 : 0
  if (isWhole(probe?.page, 2)) return { state: [probe.page, start ? count : size], trail: { start } }
  if (start === 0) return undefined
  // Without a page number, some APIs return more than a page, or the whole list.
  return {
    state: [Math.floor(received / count) + 1, count],
    guessed,
    trail: { ...trail, start, last: marks.whole, skip: received % count || undefined },
  }
}

/** Where to go on when the API rejects a request that only the guess made: page 0, or offset 1. */
export function afterRejection(
  pagination: Pagination,
  { page = 1 }: PagePosition,
  token: PageToken | undefined,
): Detour | undefined {
  if (!token) return page === 1 && sendsPageZero(pagination) ? FROM_PAGE_ONE : undefined
  const { probe, ...trail } = token.trail ?? {}
  if (!probe || pagination.style !== 'offset') return undefined
  return { state: token.state, guessed: token.guessed, trail: { ...trail, start: 0 } }
}

export const FROM_PAGE_ONE: Detour = { state: [1, 1], trail: { start: 1, count: 0 } }

export function sendsPageZero(pagination: Pagination): boolean {
  return pagination.style === 'page' && statedStart(pagination) === 0
}
