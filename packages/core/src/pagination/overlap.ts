import type { Operation } from '../model/operation.ts'
import { isObject } from '../util/data/objects.ts'
import { type PageToken, tagText, type Tail } from './page-token.ts'

// A short page may come from an API that caps the size, or from one that hides items after cutting the page. Moving
// on by the items received skips nothing in either case, but in the second the next page starts with some of them.

const MOST_MARKS = 6

export function tailOf(operation: Operation, items: readonly unknown[], before: PageToken | undefined): Tail {
  return {
    marks: items.slice(-MOST_MARKS).map((item) => markOf(operation, item)),
    count: items.length,
    largest: Math.max(items.length, Number(before?.tail?.largest) || 0),
    first: before === undefined,
  }
}

/** A page's items, without those at its start that ended the page before. */
export function withoutOverlap(operation: Operation, items: unknown[], tail: Tail | undefined): unknown[] {
  if (!Array.isArray(tail?.marks) || !items.every(isObject)) return items
  // Equal items with no id may be two items, unless the page before was plainly short of some.
  const wasShort = tail.count < Math.max(tail.largest, items.length)
  if (!wasShort && items.some((item) => idOf(operation, item) === undefined)) return items
  const marks = items.slice(0, tail.count).map((item) => markOf(operation, item))
  const repeated = marks.indexOf(tail.marks.at(-1) as string) + 1
  const shared = Math.min(repeated, tail.marks.length)
  if (!repeated || marks.slice(repeated - shared, repeated).join() !== tail.marks.slice(-shared).join())
    return items
  // An API that ignores the offset is left for the walk to refuse.
  return tail.first && repeated === items.length && repeated === tail.count ? items : items.slice(repeated)
}

function idOf(operation: Operation, item: unknown): unknown {
  return (isObject(item) ? item[operation.listed?.id ?? 'id'] : undefined) ?? undefined
}

/** Two 32-bit multiplicative hashes, since a token must stay short and show nothing of an item. */
function markOf(operation: Operation, item: unknown): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (const character of tagText([idOf(operation, item) ?? item])) {
    const code = character.codePointAt(0)!
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995)
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36)
}
