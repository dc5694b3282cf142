import { PaginationError } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import { tagText } from '../../pagination/page-token.ts'

const REMEMBERED_POSITIONS = 100
/** For pages that tell nothing: empty ones, and those of one value repeated. */
const LONGEST_STANDSTILL = 1000

interface WalkGuard {
  /** Throws where the walk has been at this position before. */
  visit(after: string): void
  /** Throws where the API gives the same items for another position. */
  receive(page: Page<unknown>): void
}

/** Notices a walk that goes in circles, in memory that does not grow with its length. */
export function createWalkGuard(operation: Operation): WalkGuard {
  const id = operation.listed?.id ?? 'id'
  const recent = new Set<string>()
  let visits = 0
  let milestone: string | undefined
  let first: string | undefined
  let previous: string | undefined
  let standstill = 0
  return {
    visit(after) {
      if (recent.has(after) || after === milestone) {
        throw new PaginationError('the API gave a link or a cursor that it gave before')
      }
      if (recent.add(after).size > REMEMBERED_POSITIONS) recent.delete(recent.values().next().value!)
      // Brent's method finds the longer circles.
      if (Number.isInteger(Math.log2(++visits))) milestone = after
    },
    receive({ items }) {
      const ids = items.map((item) => (item as Record<string, unknown> | null)?.[id])
      const identified = ids.length > 0 && !ids.includes(undefined)
      const content = tagText(identified ? ids : items)
      const telling = identified || (items.length > 1 && tagText(items[0]) !== tagText(items.at(-1)))
      standstill = content === previous ? standstill + 1 : 0
      if (telling ? content === previous || content === first : standstill >= LONGEST_STANDSTILL) {
        throw new PaginationError('the API gave the same page again; check the names in "pagination"')
      }
      first ??= content
      previous = content
    },
  }
}
