import { isNode, listOf, type Node, nodeOf, textOf } from './document.ts'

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

/** Whether a schema is short enough to be written wherever it is used. */
export function isPlain(schema: Node): boolean {
  const { properties, items, enum: values, additionalProperties } = schema
  return choicesOf(schema).length === 0 && !properties && !items && !values && !isNode(additionalProperties)
}

/** The words for a schema's or a parameter's doc comment. */
export function describe(node: Node): string | undefined {
  const { default: fallback } = node
  const hasDefault = fallback !== undefined && fallback !== null && typeof fallback !== 'object'
  const lines = [
    textOf(node.description)?.trim(),
    hasDefault && `@default ${JSON.stringify(fallback)}`,
    node.deprecated === true && '@deprecated',
  ]
  return lines.filter(Boolean).join('\n') || undefined
}
