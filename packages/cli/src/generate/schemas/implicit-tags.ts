import { bare, type Named, type Shape } from './shape.ts'

/**
 * Without a `mapping`, a member's discriminator value is its schema's name. The enum is open, as many APIs send other
 * values, and those must still be read by their keys.
 */
export function tagByName(named: Named, key: string): void {
  const { shape, source } = named
  if (shape.kind !== 'object' || source.includes(' ')) return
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
