import { isObject } from '../util/data/objects.ts'

/**
 * `true` holds a write to the ETag of its read, where there is one, and `'required'` never writes without one.
 * `'weak'` sends a weak ETag as it is, as OData and FHIR expect.
 */
export type IfMatchMode = boolean | 'weak' | 'required'

/** What a response's headers said of its item. Entities are plain data, so this is kept beside them. */
export interface ItemFacts {
  readonly etag?: string | undefined
  /** Whether the body came compressed, for which a proxy may have weakened the ETag. */
  readonly compressed?: true | undefined
  /** The `conditionalSaves` setting of the call that read it. */
  readonly ifMatch?: IfMatchMode | undefined
  /** From the Location of a create that had no body. */
  readonly id?: string | undefined
}

/** Carries the facts across a gateway. Not `etag`, which a web framework fills with a hash of its own. */
export const ITEM_HEADER = 'restwright-item'

interface Answer {
  readonly data: unknown
  readonly headers: object
}

// From the registry, because the ESM and CommonJS builds can load side by side.
const FACTS = Symbol.for('restwright.facts')

function known(): WeakMap<object, ItemFacts> {
  return ((globalThis as { [FACTS]?: WeakMap<object, ItemFacts> })[FACTS] ??= new WeakMap())
}

/** What an answer's facts are kept by: its entity, or its headers where it has none. */
export function holderOf({ data, headers }: Answer): object {
  return isObject(data) ? data : headers
}

export function factsOf(holder: object): ItemFacts | undefined {
  return known().get(holder)
}

export function keepFacts(holder: object, facts: ItemFacts | undefined): void {
  if (facts) known().set(holder, facts)
  else known().delete(holder)
}

/** Gives a copy of an entity the ETag of the original, in place of any that it had. */
export function carryEtag(from: unknown, to: unknown): void {
  if (isObject(from) && isObject(to)) keepFacts(to, factsOf(from))
}

/** An item of a list has no ETag, but its draft must still know not to save without one. */
export function requireCondition(items: readonly unknown[]): void {
  for (const item of items) if (isObject(item)) keepFacts(item, { ifMatch: 'required' })
}

export function etagOf(item: object): string | undefined {
  return factsOf(item)?.etag
}
