import type { Locator, PageAnswer } from '../model/pagination.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isWhole } from '../util/data/whole-number.ts'

type Source = Pick<PageAnswer, 'body' | 'response'>

export function readValue(locator: Locator | undefined, { body, response }: Source): unknown {
  if (locator === undefined) return undefined
  return typeof locator === 'string'
    ? readPath(body, locator)
    : response.headers[locator.header.toLowerCase()]
}

/** Also reads a Content-Range such as `0-24/319`. A count that is absent or unreadable is unknown, never 0. */
export function toCount(value: unknown): number | undefined {
  const count = typeof value === 'string' ? Number(/(?:^|[\d*]\/)(\d+)$/.exec(value.trim())?.[1]) : value
  return isWhole(count, 0) ? count : undefined
}

/** How APIs say that nothing follows. */
export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === '' || value === false
}
