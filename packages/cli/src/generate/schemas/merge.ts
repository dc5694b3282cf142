import { isNode, listOf, type Node, nodeOf, targetOf } from './document.ts'
import { choicesOf, soleReference, typesOf } from './keywords.ts'
import { hasOwnKeys } from './own-keys.ts'

/** Each `oneOf` in an `allOf` multiplies the combinations. Past this many, further ones become optional keys. */
const MOST_COMBINATIONS = 16

/** Set on a merged schema that accepts combinations which its description does not. */
export const LOOSENED = 'x-loosened'

/** Merges the schemas that `$ref` and `allOf` bring together. The same input always gives the same object. */
export class Merger {
  readonly #document: Node
  readonly #wholes = new WeakMap<Node, Node>()
  readonly #pairs = new Map<unknown, Map<unknown, Node>>()

  constructor(document: Node) {
    this.#document = document
  }

  whole(value: unknown): Node {
    const schema = nodeOf(value)
    if (schema.$ref === undefined && schema.allOf === undefined && !hasTwoChoices(schema)) return schema
    let whole = this.#wholes.get(schema)
    if (!whole) {
      whole = this.#partsOf(schema, new Set(), new Set()).reduce((all, part) => this.#both(all, part), {})
      this.#wholes.set(schema, whole)
    }
    return whole
  }

  /** One node for each pair, so that two recursive schemas make a circle and not an endless chain. */
  allOf(earlier: unknown, later: unknown): Node {
    const known = this.#pairs.get(earlier) ?? new Map<unknown, Node>()
    this.#pairs.set(earlier, known)
    if (!known.has(later)) known.set(later, { allOf: [earlier, later] })
    return known.get(later)!
  }

  /** A schema with the keys of all its alternatives, each optional. */
  loosened(schema: Node): Node {
    const { oneOf: _oneOf, anyOf: _anyOf, ...shared } = schema
    const byKey = new Map<string, unknown[]>()
    const all = new Set(choicesOf(schema))
    // A Set visits what is added to it meanwhile.
    for (const choice of all) {
      const whole = this.whole(choice)
      for (const inner of choicesOf(whole)) all.add(inner)
      for (const [key, field] of Object.entries(nodeOf(whole.properties)))
        byKey.set(key, [...(byKey.get(key) ?? []), field])
    }
    const properties = [...byKey].map(
      ([key, anyOf]) => [key, anyOf.length > 1 ? { anyOf } : anyOf[0]] as const,
    )
    return this.#both({ properties: Object.fromEntries(properties), [LOOSENED]: true }, shared)
  }

  /** Each part once, however many ways lead to it. */
  #partsOf(schema: Node, seen: Set<Node>, around: Set<unknown>): Node[] {
    if (seen.has(schema)) return []
    seen.add(schema)
    const { $ref, allOf, ...own } = schema
    // A parent that lists its children, as one with a discriminator does, is only a base to them.
    const listsChild = choicesOf(own).some((choice) => around.has(this.#target(nodeOf(choice).$ref)))
    around.add(schema)
    const inherited = [this.#target($ref), ...listOf(allOf)]
      .filter(isNode)
      .flatMap((part) => this.#partsOf(part, seen, around))
    around.delete(schema)
    if (listsChild) return [...inherited, { ...own, oneOf: undefined, anyOf: undefined }]
    return hasTwoChoices(own)
      ? [...inherited, { ...own, anyOf: undefined }, { anyOf: own.anyOf }]
      : [...inherited, own]
  }

  #target(pointer: unknown): unknown {
    return typeof pointer === 'string' ? targetOf(this.#document, pointer) : undefined
  }

  /** What holds where two schemas both do. For a plain keyword the later wins. */
  #both(earlier: Node, later: Node): Node {
    const [before, after] = [choicesOf(earlier), onlyRequires(later) ? [] : choicesOf(later)]
    if (before.length > 0 && before.length * after.length > MOST_COMBINATIONS)
      return this.#both(earlier, this.loosened(later))
    const result: Record<string, unknown> = {
      ...earlier,
      ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
    }
    if (earlier.required && later.required)
      result.required = [...new Set([...listOf(earlier.required), ...listOf(later.required)])]
    for (const keyword of ['items', 'additionalProperties'])
      if (isNode(earlier[keyword]) && isNode(later[keyword]))
        result[keyword] = this.#refined(earlier[keyword], later[keyword])
    if (isNode(earlier.patternProperties) && isNode(later.patternProperties))
      result.patternProperties = { ...earlier.patternProperties, ...later.patternProperties }
    // `false` in one part would forbid the keys of the others, which is never meant.
    if (earlier.additionalProperties && later.additionalProperties === false)
      result.additionalProperties = earlier.additionalProperties
    if (isNode(earlier.properties) && isNode(later.properties)) {
      const properties = new Map(Object.entries(earlier.properties))
      for (const [key, schema] of Object.entries(later.properties))
        properties.set(key, properties.has(key) ? this.#refined(properties.get(key), schema) : schema)
      result.properties = Object.fromEntries(properties)
    }
    if (before.length > 0) {
      result.anyOf = undefined
      result.oneOf =
        after.length > 0 ? before.flatMap((one) => after.map((other) => this.allOf(one, other))) : before
    }
    return result
  }

  /** A child that declares a property again often names a narrower schema, which then keeps its name. */
  #refined(earlier: unknown, later: unknown): unknown {
    const pointer = soleReference(nodeOf(later))
    if (earlier === later || (pointer !== undefined && pointer === soleReference(nodeOf(earlier))))
      return later
    return nodeOf(later).$ref !== undefined && !this.hasOwnKeys(earlier, later)
      ? later
      : this.allOf(earlier, later)
  }

  /** Whether `earlier` declares a key, at some depth, that `later` lacks. */
  hasOwnKeys(earlier: unknown, later: unknown): boolean {
    return hasOwnKeys(earlier, later, (schema) => this.#shallow(schema))
  }

  /** Not `whole`, which may be what is being worked out. */
  #shallow(schema: unknown): Node[] {
    return this.#partsOf(nodeOf(schema), new Set(), new Set())
  }
}

function hasTwoChoices({ oneOf, anyOf }: Node): boolean {
  return listOf(oneOf).length > 0 && listOf(anyOf).length > 0
}

/** Alternatives that only say which keys are required add nothing to combine. */
function onlyRequires(schema: Node): boolean {
  return choicesOf({ type: typesOf(schema), ...schema }).length === 0
}
