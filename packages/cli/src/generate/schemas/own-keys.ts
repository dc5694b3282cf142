import { isNode, type Node, nodeOf } from './document.ts'
import { choicesOf, soleReference, typesOf } from './keywords.ts'

/** Each level takes room on the stack. */
const DEEPEST = 100

/** Whether `earlier` declares a key, at some depth, that `later` lacks. `partsOf` follows `$ref` and `allOf`. */
export function hasOwnKeys(earlier: unknown, later: unknown, partsOf: (schema: unknown) => Node[]): boolean {
  const known = new Map<unknown, Map<unknown, boolean>>()

  /** Each pair is compared once, so that shared and recursive schemas take little time. */
  function compare(one: unknown, other: unknown, depth: number): boolean {
    const [first, second] = [one, other].map((schema) => soleReference(nodeOf(schema)) ?? schema)
    if (first === second || depth > DEEPEST) return false
    const results = known.get(first) ?? new Map<unknown, boolean>()
    known.set(first, results)
    if (!results.has(second)) {
      results.set(second, false)
      results.set(second, compareParts(one, other, depth + 1))
    }
    return results.get(second)!
  }

  function compareParts(one: unknown, other: unknown, depth: number): boolean {
    const [before, after] = [partsOf(one), partsOf(other)]
    const [choices, inLater] = [alternativesIn(after), new Map(after.flatMap(childrenOf))]
    if (before.some(allowsFreeKeys) && dropsFreeKeys(after)) return true
    const lacking = before
      .flatMap(childrenOf)
      .filter(([key, schema]) => (inLater.has(key) ? compare(schema, inLater.get(key), depth) : key !== REST))
    const isLackedBy = (choice: unknown): boolean => {
      const own = new Map(partsOf(choice).flatMap(childrenOf))
      if (alternativesIn(partsOf(choice)).length > 0) return compare(one, choice, depth)
      return lacking.some(([key, schema]) => !own.has(key) || compare(schema, own.get(key), depth))
    }
    if (lacking.length > 0 && (choices.length === 0 || choices.some(isLackedBy))) return true
    // To name one alternative of a union is to narrow it.
    const offered = alternativesIn(before)
    const narrowed = choices.length > 0 ? choices : [other]
    return (
      offered.length > 0 && narrowed.some((own) => offered.every((choice) => compare(choice, own, depth)))
    )
  }

  return compare(earlier, later, 0)
}

const [ITEMS, REST] = ['[]', '{}']

function childrenOf({ properties, items, additionalProperties }: Node): [string, unknown][] {
  const inner = Object.entries({ [ITEMS]: items, [REST]: additionalProperties })
  return [...Object.entries(nodeOf(properties)), ...inner.filter(([, schema]) => isNode(schema))]
}

function allowsFreeKeys({ additionalProperties, unevaluatedProperties, patternProperties }: Node): boolean {
  return (
    Boolean(additionalProperties ?? unevaluatedProperties) ||
    Object.keys(nodeOf(patternProperties)).length > 0
  )
}

/** An object that says nothing of undeclared keys allows them, but its entity leaves them out. */
function dropsFreeKeys(parts: readonly Node[]): boolean {
  return (
    parts.some(({ properties }) => Object.keys(nodeOf(properties)).length > 0) &&
    !parts.some((part) => allowsFreeKeys(part) || part.additionalProperties === false)
  )
}

function alternativesIn(parts: readonly Node[]): unknown[] {
  return parts.flatMap(choicesOf).filter((choice) => typesOf(nodeOf(choice)).join() !== 'null')
}
