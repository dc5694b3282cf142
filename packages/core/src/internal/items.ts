// Copies, compares, edits and stores items outside a client, without losing their Dates or ETags.
import { factsOf, type ItemFacts, keepFacts } from '../call/item-facts.ts'
import { isObject } from '../util/data/objects.ts'
import { tag, untag } from '../util/data/tagged-json.ts'

export { carryEtag } from '../call/item-facts.ts'
export { type LooseDraft, rebaseDraft } from '../client/drafts/draft.ts'
export { draftMethods } from '../client/drafts/methods.ts'
export { type EntityModel, recompute, shapeOf } from '../entity/model.ts'
export { covering } from '../entity/parts.ts'
export { copy, same } from '../util/data/deep.ts'

/** Part of dehydrated query data, so a change of its meaning takes a new version of that. */
interface Packed {
  readonly data?: unknown
  readonly facts?: ItemFacts
}

export function etagOf(item: object): string | undefined {
  return factsOf(item)?.etag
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
