import { markOf } from '../../../pagination/overlap.ts'
import { isObject } from '../../../util/data/objects.ts'

const ID = /^(_?id|uuid|guid|sid)$/i
const HEAD = 3

/** Hashes by which a page is recognised in a later response. */
export interface Marks {
  readonly items: readonly string[]
  readonly head: readonly string[]
  readonly whole: string
  /** Whether they are hashes of ids, which stay the same while other fields change. */
  readonly byId: boolean
}

export function marksOf(items: readonly unknown[]): Marks {
  const key = isObject(items[0]) ? Object.keys(items[0]).find((name) => ID.test(name)) : undefined
  const ids = key === undefined ? [] : items.map((item) => (isObject(item) ? item[key] : undefined))
  const byId = key !== undefined && new Set(ids).size === items.length
  const marks = (byId ? ids : items).map(markOf)
  return { items: marks, head: marks.slice(0, HEAD), whole: markOf(marks.join()), byId }
}
