import { isNode, listOf, type Node, nodeOf, resolved } from '../schemas/document.ts'
import { allowsNull, typesOf } from '../schemas/keywords.ts'
import type { ValueCorrection } from './corrections.ts'

// Every function here copies what it changes, since references and YAML aliases share their objects.

const COMBINATIONS = ['allOf', 'oneOf', 'anyOf']
const ANNOTATIONS = /^(title|description|deprecated|readOnly|writeOnly|required)$/

export function correctValue(
  document: Node,
  schema: Node,
  { nullable, type, format }: ValueCorrection,
): Node {
  let result = type === undefined ? schema : withType(document, schema, type)
  if (format !== undefined) result = withFormat(result, format || 'none')
  if (nullable === undefined) return result
  return nullable ? { ...result, nullable } : withoutNull(document, result, new Set())
}

function mapParts(schema: Node, change: (part: Node) => Node | []): Node {
  const keywords = COMBINATIONS.filter((keyword) => Array.isArray(schema[keyword]))
  const changed = keywords.map((keyword) => [keyword, listOf(schema[keyword]).map(nodeOf).flatMap(change)])
  return { ...schema, ...Object.fromEntries(changed) }
}

export function isNull(schema: Node): boolean {
  return typesOf(schema).join() === 'null' || schema.type === null || schema.const === null
}

/** The old type's keywords go with it, but whether the value may be null stays. */
function withType(document: Node, schema: Node, type: NonNullable<ValueCorrection['type']>): Node {
  const { node } = resolved(document, schema)
  if (
    typesOf(node)
      .filter((own) => own !== 'null')
      .join() === type
  )
    return schema
  const parts = COMBINATIONS.flatMap((keyword) => listOf(node[keyword]).map(nodeOf))
  const nullable = allowsNull(schema) || allowsNull(node) || parts.some(isNull)
  const annotations = Object.entries(schema).filter(
    ([key, value]) => ANNOTATIONS.test(key) && !Array.isArray(value),
  )
  const items = type === 'array' && { items: withoutNull(document, schema, new Set()) }
  return { ...Object.fromEntries(annotations), ...(type !== 'unknown' && { type, nullable }), ...items }
}

/** A list's format is that of its items, and a union's that of its members. */
function withFormat(schema: Node, format: string): Node {
  if (isNode(schema.items)) return { ...schema, items: withFormat(schema.items, format) }
  return { ...mapParts(schema, (part) => (isNull(part) ? part : withFormat(part, format))), format }
}

function withoutNull(document: Node, schema: Node, seen: Set<Node>): Node {
  const { node } = resolved(document, schema)
  const { $ref: _ref, ...beside } = schema
  const parts = COMBINATIONS.flatMap((keyword) => listOf(node[keyword]).map(nodeOf))
  // A schema that allows null itself is copied here, since its other users still need that.
  const isCopied = node !== schema && !seen.has(node) && (allowsNull(node) || parts.some(allowsNull))
  const { nullable: _nullable, 'x-nullable': _extension, ...own } = isCopied ? { ...node, ...beside } : schema
  const inside = new Set(seen).add(node)
  return {
    ...mapParts(own, (part) => (isNull(part) ? [] : withoutNull(document, part, inside))),
    ...(Array.isArray(own.type) && { type: own.type.filter((type) => type !== 'null' && type !== null) }),
    ...(Array.isArray(own.enum) && { enum: own.enum.filter((value) => value !== null) }),
  }
}
