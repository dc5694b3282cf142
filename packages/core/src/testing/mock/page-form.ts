import { assertDefinition } from '../../definition/assert.ts'
import type { Operation } from '../../definition/operation.ts'
import { isCountEndpoint, type Locator, type Page } from '../../definition/pagination.ts'
import { withPath } from '../../http/dotted-path.ts'
import { isObject } from '../../http/values.ts'
import type { SentRequest } from '../sent-request.ts'
import type { MockResponse } from './route.ts'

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
  const headers: Record<string, string> = {}
  let body: unknown = itemsAt ? withPath({}, itemsAt, page.items) : page.items
  const put = (locator: Locator | undefined, value: string | number | boolean | undefined): void => {
    if (locator === undefined || value === undefined) return
    if (typeof locator !== 'string') headers[locator.header.toLowerCase()] = String(value)
    else if (isObject(body)) body = withPath(body, locator, value)
  }
  // These styles go by their counts, and without one would ask for more after any page.
  const endsByCount = (style === 'page' || style === 'offset') && page.next === undefined
  if (!isCountEndpoint(total))
    put(total, page.total ?? (endsByCount && !page.pageCount ? page.items.length : undefined))
  put(pageCount, page.pageCount ?? (endsByCount && page.total === undefined ? 1 : undefined))
  put(hasMore, page.next !== undefined)
  if (page.next === undefined || (typeof next === 'object' && 'lastItem' in next)) return { body, headers }
  if (style !== 'link') put(next, page.next)
  else {
    const link = new URL(page.next, request.url).href
    put(next ?? { header: 'link' }, next ? link : `<${link}>; rel="next"`)
  }
  return { body, headers }
}
