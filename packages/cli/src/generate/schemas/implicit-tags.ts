import { listOf, type Node, nodeOf, partsOf, textOf } from './document.ts'
import { choicesOf, typesOf } from './keywords.ts'
import type { Merger } from './merge.ts'
import { bare, type Named, type Shape } from './shape.ts'

/** Set on the schema of a discriminator whose value is only inferred from a name. */
export const OPEN_TAG = 'x-open-tag'

/** The name of the component that a member of a union refers to. */
export function nameOf(member: unknown): string | undefined {
  const [, kind, name, inner] = partsOf(textOf(nodeOf(member).$ref) ?? '')
  return kind === 'schemas' && inner === undefined ? name : undefined
}

/** A member with the keys that its union hands down. That is a copy without a name, so it is tagged at once. */
export function heirOf(merger: Merger, shared: Node, choice: unknown): Node {
  const heir = { allOf: [shared, choice] }
  const [key, name] = [textOf(nodeOf(shared.discriminator).propertyName), nameOf(choice)]
  if (key === undefined || name === undefined) return heir
  const field = merger.whole(nodeOf(merger.whole(heir).properties)[key])
  const values = listOf(field.enum)
  const isText = typesOf(field).every((type) => type === 'string') && choicesOf(field).length === 0
  const isWider = values.length === 0 || (values.length > 1 && values.includes(name))
  if (!isText || !isWider || field.const !== undefined) return heir
  return {
    allOf: [shared, choice, { properties: { [key]: { type: 'string', enum: [name], [OPEN_TAG]: true } } }],
  }
}

/**
 * Without a `mapping`, a member's discriminator value is its schema's name. The enum is open, as many APIs send other
 * values, and those must still be read by their keys.
 */
export function tagByName(named: Named, key: string, name: string | undefined): void {
  const { shape, source } = named
  // The source of a part of a schema is its path, with spaces.
  if (shape.kind !== 'object' || (source !== name && source.includes(' '))) return
  const field = shape.properties.find((property) => property.key === key)
  const own = field && bare(field.shape)
  const isShared = own?.kind === 'enum' && own.values.length > 1 && own.values.includes(source)
  if (own && own.kind !== 'string' && !isShared) return
  const tag: Shape = { kind: 'enum', values: [source], isOpen: true, nullable: field?.shape.nullable }
  const properties = field
    ? shape.properties.map((property) => (property === field ? { ...field, shape: tag } : property))
    : [...shape.properties, { key, shape: tag, required: false }]
  named.shape = { ...shape, properties }
}
