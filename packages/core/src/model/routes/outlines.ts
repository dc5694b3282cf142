import type { Entity, EntityField, EntityModel, Values } from '../../entity/model.ts'
import type { Result, Schema } from '../../schema/schema.ts'
import { untag } from '../../util/data/tagged-json.ts'
import type { Outline, RouteFacts } from './format.ts'
import type { ResourceModel } from '../api-model.ts'

export function typeMark(value: unknown): string {
  if (value === null) return '0'
  if (value instanceof Date) return 'd'
  if (value instanceof Blob) return 'f'
  return typeof value === 'boolean' ? 't' : typeof value === 'object' ? 'a' : (typeof value)[0]!
}

function fieldOf(name: string, marks: string, defaults?: object): EntityField {
  const has = (mark: string): boolean => marks.includes(mark)
  const validate = (value: unknown): Result => {
    const fits = value === undefined ? !has('r') : has(typeMark(value)) || (value !== null && has('a'))
    if (!fits) return { issues: [{ message: 'is required', path: [name] }] }
    return { value: value === undefined ? (untag(defaults) as Values | undefined)?.[name] : value }
  }
  const facts = { readable: !has('h'), writable: has('w'), tracked: !has('u') }
  return {
    name,
    key: name,
    direct: true,
    schema: {},
    standard: { validate },
    ...facts,
  } as unknown as EntityField
}

function modelFrom(base: object, fields: readonly EntityField[]): EntityModel {
  const [readable, writable] = (['readable', 'writable'] as const).map((use) =>
    fields.filter((field) => field[use]),
  )
  return { computed: [], rules: {}, ...base, fields, readable, writable } as unknown as EntityModel
}

function entityFrom(name: string, id: string, outline: Outline): Entity {
  const fields = Object.entries(outline.fields).map(([field, marks]) =>
    fieldOf(field, marks, outline.defaults),
  )
  // An outline names only what is written or made up, so an item has further fields.
  const shape = (model: EntityModel, value: Values): EntityModel => {
    const others = Object.keys(value).filter((key) => !model.fields.some((field) => field.name === key))
    return modelFrom(model, [
      ...model.fields,
      ...others.map((key) => fieldOf(key, outline.open ? 'wa0' : 'a0')),
    ])
  }
  return { $entity: modelFrom({ name, id, outline, shape }, fields) } as Entity
}

/** Gives a resource from routes the entities that optimistic changes read. */
export function fillOutlines(resource: ResourceModel): void {
  const { name, facts, operations } = resource
  if (!facts || resource.entity) return
  const entity = entityFrom(name, facts.id, facts.item)
  Object.assign(resource, { entity })
  const schemaOf = (sign: RouteFacts['body' | 'response']): Schema | undefined =>
    sign === 'item' ? entity : typeof sign === 'object' ? entityFrom(name, facts.id, sign) : (sign as never)
  for (const operation of Object.values(operations)) {
    const { body, response } = operation as unknown as RouteFacts
    Object.assign(operation, { body: schemaOf(body), response: schemaOf(response) })
  }
}
