import { assertDefinition } from '../../errors/assert.ts'
import type { Operation } from '../../model/operation.ts'
import { isCountEndpoint, type Locator, type Page } from '../../model/pagination.ts'
import { type Fact, linkFact, withFacts } from '../api-form/page-facts.ts'
import { enveloped } from '../api-form/wire-form.ts'
import type { SentRequest } from '../requests/sent-request.ts'
import type { MockResponse } from './response.ts'

interface StyleLocators {
  next?: Locator | { lastItem: string }
  hasMore?: Locator
  pageCount?: Locator
}

/** Puts a page's items, counts and `next` where the operation's pagination reads them. */
export function placePage(
  operation: Operation,
  page: Page<unknown>,
  request: SentRequest,
  place: string,
): MockResponse {
  const { style, options = {}, total, items: itemsAt = operation.unwrap } = operation.pagination ?? {}
  assertDefinition(
    style !== 'custom' || page.next === undefined,
    place,
    'for the next page of a custom pagination, use respond()',
  )
  const { next, hasMore, pageCount } = options as StyleLocators
  // These styles go by their counts, and without one would ask for more after any page.
  const endsByCount = (style === 'page' || style === 'offset') && page.next === undefined
  const facts: Fact[] = [
    [pageCount, page.pageCount ?? (endsByCount && page.total === undefined ? 1 : undefined)],
    [hasMore, page.next !== undefined],
  ]
  if (!isCountEndpoint(total))
    facts.push([total, page.total ?? (endsByCount && !page.pageCount ? page.items.length : undefined)])
  if (page.next !== undefined && !(typeof next === 'object' && 'lastItem' in next))
    facts.push(style === 'link' ? linkFact(next, new URL(page.next, request.url).href) : [next, page.next])
  // Beside a total, a missing cursor or link would be taken for a misspelt one.
  if (page.next === undefined && page.total !== undefined && (style === 'link' || style === 'cursor')) {
    const inItem = typeof next === 'object' && 'lastItem' in next
    if (!inItem) facts.push([next ?? { header: 'link' }, ''])
  }
  return withFacts(enveloped(itemsAt, page.items), facts)
}
