import type { Operation } from '../operations/operation.ts'
import type { Findings } from '../schemas/findings.ts'
import { UNKNOWN } from '../schemas/shape.ts'
import { mayHoldList } from './lists.ts'
import { applyChoice, type PagingChoice } from './paging/choice.ts'
import {
  byAnyHolder,
  byContinue,
  byCursor,
  byDescribedId,
  byLastItem,
  bySuccessor,
} from './paging/cursor-rules.ts'
import { firstPages } from './paging/first-number.ts'
import { byAnyLink, byLinkHeader, byNextUrl, byPageable } from './paging/link-rules.ts'
import { byOffset, byPage } from './paging/number-rules.ts'
import { pagedListingOf } from './paging/paged-listing.ts'
import { onlyReads } from './paging/reads.ts'
import type { Rule } from './paging/rule.ts'
import { Signs } from './paging/signs.ts'

export type { PagingChoice }

/** The first to give a choice wins. What a response says of the next page comes before what the client must count. */
const RULES: readonly Rule[] = [
  byContinue,
  byLastItem,
  byPageable,
  byNextUrl,
  byLinkHeader,
  byCursor,
  bySuccessor,
  byOffset,
  byPage,
  byAnyLink,
  byAnyHolder,
  byDescribedId,
]

/** Gives each list its pagination. `chosen` is the user's word on an operation: a choice, or `false` for none. */
export function inferPagination(
  operations: readonly Operation[],
  findings: Findings,
  chosen: (operation: Operation) => PagingChoice | false | undefined,
): void {
  const firstPage = firstPages(operations)
  for (const operation of operations) {
    const given = chosen(operation)
    if (given) applyChoice(operation, given)
    if (given !== undefined || !onlyReads(operation) || operation.answers.events) continue
    const listing = pagedListingOf(operation)
    const signs = new Signs(operation, listing ?? { key: undefined, item: UNKNOWN, envelope: undefined })
    const choice =
      listing &&
      RULES.reduce<PagingChoice | undefined>((found, rule) => found ?? rule(signs, firstPage), undefined)
    if (choice) {
      // A description can be wrong about any of this, so the client checks every guess.
      applyChoice(operation, { ...choice, confirm: true })
      const options = JSON.stringify(operation.paging!.options)
      findings.add('guess', operation.at, 'pagination', `paginate.${choice.style}(${options})`)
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
