import type { Operation } from '../model/operation.ts'
import { isObject } from '../util/data/objects.ts'
import { type PageToken, tagText, type Tail } from './page-token.ts'

// A short page may come from an API that caps the size, or from one that hides items after cutting the page. Moving
// on by the items received skips nothing in either case, but in the second the next page starts with some of them.

const MOST_MARKS = 6

export function tailOf(operation: Operation, items: readonly unknown[], before: PageToken | undefined): Tail {
  return {
    marks: items.slice(-MOST_MARKS).map(markOf),
    ids: distinctIds(operation, items)?.slice(-MOST_MARKS).map(markOf),
    count: items.length,
    largest: Math.max(items.length, Number(before?.tail?.largest) || 0),
    first: before === undefined,
  }
}

/** A page's items, without those at its start that ended the page before. */
export function withoutOverlap(operation: Operation, items: unknown[], tail: Tail | undefined): unknown[] {
  if (!Array.isArray(tail?.marks) || !items.every(isObject)) return items
  const ids = Array.isArray(tail.ids) ? distinctIds(operation, items) : undefined
  // Rows may share an id, and those with none of their own may be equal. So only after a page that was plainly
  // short of some is either alone enough.
  const wasShort = tail.count < Math.max(tail.largest, items.length)
  if (!wasShort && !ids) return items
  const repeated =
    wasShort && ids ? countRepeated(ids, tail.ids!, tail.count) : countRepeated(items, tail.marks, tail.count)
  // An API that ignores the offset is left for the walk to refuse.
  return tail.first && repeated === items.length && repeated === tail.count ? items : items.slice(repeated)
}

/** How many values at the start, and at most `most`, end as `last` does. */
function countRepeated(values: readonly unknown[], last: readonly string[], most: number): number {
  const marks = values.slice(0, most).map(markOf)
  const repeated = marks.indexOf(last.at(-1)!) + 1
  const shared = Math.min(repeated, last.length)
  return marks.slice(repeated - shared, repeated).join() === last.slice(-shared).join() ? repeated : 0
}

function distinctIds(operation: Operation, items: readonly unknown[]): unknown[] | undefined {
  const ids = items.map((item) => (isObject(item) ? item[operation.listed?.id ?? 'id'] : undefined) ?? null)
  return ids.includes(null) || new Set(ids).size < ids.length ? undefined : ids
}

/** Two 32-bit multiplicative hashes, since a token must stay short and show nothing of an item. */
export function markOf(value: unknown): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (const character of tagText([value])) {
    const code = character.codePointAt(0)!
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995)
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36)
}
