import type { Entity, EntityField, EntityModel, Values } from '../../entity/model.ts'
import type { Result, Schema, Writing } from '../../schema/schema.ts'
import { untag } from '../../util/data/tagged-json.ts'
import type { Outline, RouteFacts } from './format.ts'
import type { RoutedResource } from './from-routes.ts'

export function typeMark(value: unknown): string {
  if (value === null) return '0'
  if (value instanceof Date) return 'd'
  if (value instanceof Blob) return 'f'
  return typeof value === 'boolean' ? 't' : typeof value === 'object' ? 'a' : (typeof value)[0]!
}

function fieldOf(name: string, marks: string, { defaults, keys }: Partial<Outline> = {}): EntityField {
  const has = (mark: string): boolean => marks.includes(mark)
  const validate = (value: unknown): Result => {
    const fits = value === undefined ? !has('r') : has(typeMark(value)) || (value !== null && has('a'))
    if (!fits) return { issues: [{ message: 'is required', path: [name] }] }
    return { value: value === undefined ? (untag(defaults) as Values | undefined)?.[name] : value }
  }
  const key = keys?.[name]
  const facts = { readable: !has('h'), writable: has('w'), tracked: !has('u'), direct: !key }
  return { name, key: key ?? name, schema: {}, standard: { validate }, ...facts } as unknown as EntityField
}

function modelFrom(base: object, fields: readonly EntityField[]): EntityModel {
  const [readable, writable] = (['readable', 'writable'] as const).map((use) =>
    fields.filter((field) => field[use]),
  )
  return { computed: [], rules: {}, ...base, fields, readable, writable } as unknown as EntityModel
}

/** A stand-in that finds missing values, and leaves the rest to the server. */
function entityFrom(name: string, id: string, outline: Outline): Entity {
  const fields = Object.entries(outline.fields).map(([field, marks]) => fieldOf(field, marks, outline))
  // An outline names only what is written or made up, so an item has further fields.
  const shape = (model: EntityModel, value: Values): EntityModel => {
    const others = Object.keys(value).filter((key) => !model.fields.some((field) => field.name === key))
    return modelFrom(model, [
      ...model.fields,
      ...others.map((key) => fieldOf(key, outline.open ? 'wa0' : 'a0')),
    ])
  }
  const $entity = modelFrom({ name, id, outline, shape }, fields)
  const encode = (value: Values, { mode }: Writing): Result => {
    const missing =
      mode === 'update' ? [] : $entity.writable.filter((field) => value[field.name] === undefined)
    const issues = missing.flatMap(({ standard }) => (standard.validate(undefined) as Result).issues ?? [])
    return issues.length > 0 ? { issues } : { value }
  }
  return { $entity, $mapping: { encode } } as unknown as Entity
}

/** Gives a resource from routes the entities that drafts and optimistic changes read. */
export function fillOutlines(resource: RoutedResource): void {
  const { name, facts, operations } = resource
  if (!facts || resource.entity) return
  const entity = entityFrom(name, facts.id, facts.item)
  Object.assign(resource, { entity, conditionalSaves: facts.conditionalSaves })
  const schemaOf = (sign: RouteFacts['body' | 'response']): Schema | undefined =>
    sign === 'item' ? entity : typeof sign === 'object' ? entityFrom(name, facts.id, sign) : (sign as never)
  for (const operation of Object.values(operations)) {
    const { body, response } = operation as unknown as RouteFacts
    Object.assign(operation, { body: schemaOf(body), response: schemaOf(response) })
  }
}
