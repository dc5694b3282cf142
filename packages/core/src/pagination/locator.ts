import type { PageAnswer } from '../definition/pagination.ts'
import { readPath } from '../http/dotted-path.ts'

/** Where a response holds a value: a dotted path into the body, or a header. */
export type Locator = string | { readonly header: string }

export function readValue(locator: Locator | undefined, { body, response }: PageAnswer): unknown {
  if (locator === undefined) return undefined
  return typeof locator === 'string'
    ? readPath(body, locator)
    : response.headers[locator.header.toLowerCase()]
}

/** A count that is absent or unreadable is unknown, never 0. */
export function readCount(locator: Locator | undefined, answer: PageAnswer): number | undefined {
  const value = readValue(locator, answer)
  const count = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
  return Number.isSafeInteger(count) && (count as number) >= 0 ? (count as number) : undefined
}
