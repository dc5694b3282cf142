import { isNode, listOf, type Node, nodeOf, targetOf } from './document.ts'

const TELLS_NOTHING =
  /^(\$comment|\$id|\$schema|\$defs|definitions|\$\w+Anchor|x-.*|title|description|summary|examples?|default|deprecated|externalDocs|xml|nullable|readOnly|writeOnly)$/

/** Whether a schema has a keyword that says what a value is, beside these. */
export function constrains(schema: Node, ...beside: string[]): boolean {
  return Object.keys(schema).some((key) => !beside.includes(key) && !TELLS_NOTHING.test(key))
}

export function typesOf({ type }: Node): string[] {
  return (Array.isArray(type) ? type : [type])
    .filter((name) => typeof name === 'string')
    .map((name) => name.toLowerCase())
}

/** The members of `oneOf` or `anyOf`. Those that only say which keys are required change no type. */
export function choicesOf(schema: Node): readonly unknown[] {
  const choices = listOf(schema.oneOf).length > 0 ? listOf(schema.oneOf) : listOf(schema.anyOf)
  const onlyRequires = (choice: unknown): boolean =>
    isNode(choice) &&
    !constrains(choice, 'required', 'not', 'minProperties', ...(schema.properties ? ['type'] : []))
  return choices.every(onlyRequires) && constrains(schema, 'oneOf', 'anyOf') ? [] : choices
}

/**
 * One schema for all that `$ref` and `allOf` bring together. `inside` holds those that are being merged, so that a
 * circle ends.
 */
export function merged(document: Node, value: unknown, inside: ReadonlySet<unknown> = new Set()): Node {
  const schema = nodeOf(value)
  if (schema.$ref === undefined && schema.allOf === undefined) return schema
  if (inside.has(schema)) return {}
  const { $ref, allOf, ...own } = schema
  const within = new Set(inside).add(schema)
  const parts = [...(typeof $ref === 'string' ? [targetOf(document, $ref)] : []), ...listOf(allOf)].map(
    (part) => {
      const whole = merged(document, part, within)
      // A parent that lists its children, as one with a discriminator does, is only a base to them.
      const listsChild = choicesOf(whole).some((choice) =>
        within.has(targetOf(document, String(nodeOf(choice).$ref))),
      )
      return listsChild ? { ...whole, oneOf: undefined, anyOf: undefined } : whole
    },
  )
  return [...parts, own].reduce(both, {})
}

/** What holds where two schemas both do. For a plain keyword the later wins. */
function both(earlier: Node, later: Node): Node {
  const result: Record<string, unknown> = {
    ...earlier,
    ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
  }
  if (earlier.required && later.required)
    result.required = [...listOf(earlier.required), ...listOf(later.required)]
  if (isNode(earlier.items) && isNode(later.items)) result.items = refined(earlier.items, later.items)
  if (isNode(earlier.properties) && isNode(later.properties)) {
    const properties = new Map(Object.entries(earlier.properties))
    for (const [key, schema] of Object.entries(later.properties))
      properties.set(key, properties.has(key) ? refined(properties.get(key), schema) : schema)
    result.properties = Object.fromEntries(properties)
  }
  if (choicesOf(earlier).length > 0 && choicesOf(later).length > 0) {
    result.anyOf = undefined
    result.oneOf = choicesOf(earlier).map((choice) => ({ allOf: [choice, { oneOf: choicesOf(later) }] }))
  }
  return result
}

/** A child that declares a property again often only adds words, or names a narrower schema. */
function refined(earlier: unknown, later: unknown): unknown {
  return nodeOf(later).$ref === undefined ? { allOf: [earlier, later] } : later
}

/** The one reference that a schema is, with nothing but words or `null` beside it. */
export function soleReference(schema: Node): string | undefined {
  if (typeof schema.$ref === 'string')
    return constrains(schema, '$ref', 'type', 'discriminator') ? undefined : schema.$ref
  if (constrains(schema, 'allOf', 'type')) return undefined
  const parts = listOf(schema.allOf)
    .map(nodeOf)
    .filter((part) => constrains(part, 'type'))
  return parts.length === 1 ? soleReference(parts[0]!) : undefined
}

/** Whether a schema itself, or a part of its `allOf`, says so. */
export function allowsNull(schema: Node): boolean {
  return (
    schema.nullable === true ||
    schema['x-nullable'] === true ||
    typesOf(schema).includes('null') ||
    schema.type === null ||
    listOf(schema.enum).includes(null) ||
    listOf(schema.allOf).some((part) => allowsNull(nodeOf(part)))
  )
}
