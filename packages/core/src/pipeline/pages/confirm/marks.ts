import { markOf } from '../../../pagination/overlap.ts'
import { isObject } from '../../../util/data/objects.ts'

const ID = /^(_?id|uuid|guid|sid)$/i
const NAME = /(^|[_-])(id|key|name|slug|code|email|number)$|[a-z]I[dD]$|(Key|Name|Code|Arn|Number)$/
const HEAD = 3

/** Hashes by which a page is recognised in a later response. */
export interface Marks {
  readonly items: readonly string[]
  readonly head: readonly string[]
  readonly whole: string
  /** Whether they are hashes of ids, which stay the same while other fields change. */
  readonly byId: boolean
  /** Without ids, a hash of the fields that seem to name the items. Other pages may share it by chance. */
  readonly names: string | undefined
}

export function marksOf(items: readonly unknown[]): Marks {
  const key = isObject(items[0]) ? Object.keys(items[0]).find((name) => ID.test(name)) : undefined
  const ids = key === undefined ? [] : items.map((item) => (isObject(item) ? item[key] : undefined))
  const byId = key !== undefined && new Set(ids).size === items.length
  const marks = (byId ? ids : items).map(markOf)
  return {
    items: marks,
    head: marks.slice(0, HEAD),
    whole: markOf(marks.join()),
    byId,
    names: byId ? undefined : namesOf(items),
  }
}

function namesOf(items: readonly unknown[]): string | undefined {
  const keys = isObject(items[0]) ? Object.keys(items[0]).filter((key) => NAME.test(key)) : []
  const names = items.map((item) => markOf(keys.map((key) => (isObject(item) ? item[key] : undefined))))
  return names.length > 1 && new Set(names).size === names.length ? markOf(names.join()) : undefined
}
