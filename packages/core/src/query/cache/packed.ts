import { factsOf, type ItemFacts, keepFacts } from '../../call/item-facts.ts'
import { isObject } from '../../util/data/objects.ts'
import { tag, untag } from '../../util/data/tagged-json.ts'

/** Part of dehydrated query data, so a change of its meaning takes a new version of that. */
interface Packed {
  readonly data?: unknown
  readonly facts?: ItemFacts
}

/** A result in a form that JSON keeps whole. */
export function pack(result: unknown): Packed {
  const facts = isObject(result) ? factsOf(result) : undefined
  return { data: tag(result), ...(facts && { facts }) }
}

/** The inverse of `pack`. */
export function unpack({ data, facts }: Packed): unknown {
  const result = untag(data)
  if (isObject(result)) keepFacts(result, facts)
  return result
}
