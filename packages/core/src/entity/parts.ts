import { type Form, mappingOf, type Schema } from '../schema/schema.ts'
import { isObject } from '../util/data/objects.ts'
import { type EntityField, entityOf, type EntityModel, shapeOf, type Values } from './model.ts'

/** What a schema is for one value. With none of these, the value is a leaf. */
export interface Parts {
  /** The fields of an entity, or the keys of a record. */
  readonly model?: EntityModel | undefined
  /** The schema of the same value, or of each item. */
  readonly inner?: Schema | undefined
  readonly isList?: boolean | undefined
}

/** One step of a walk. Led by the value, a walk ends where that does, and builds no `lazy` that it does not reach. */
export function partsOf(schema: Schema, value: unknown, form: Form): Parts {
  const mapping = mappingOf(schema)
  if (!mapping) return {}
  const model = entityOf(schema)
  if (model) return { model: isObject(value) ? shapeOf(model, value, form) : model }
  return mapping.select ? { inner: mapping.select(value, form) } : mapping
}

/** An entity with all of its own fields, and those that only this value has, such as its free keys. */
export function covering(model: EntityModel, value: Values, form: Form): EntityModel {
  const shape = shapeOf(model, value, form)
  if (shape === model) return model
  const label = form === 'api' ? 'key' : 'name'
  const joined = (part: 'fields' | 'readable' | 'writable'): EntityField[] => {
    const known = new Set(model[part].map((field) => field[label]))
    return [...model[part], ...shape[part].filter((field) => !known.has(field[label]))]
  }
  return { ...model, fields: joined('fields'), readable: joined('readable'), writable: joined('writable') }
}
