import { type EntityField, type EntityModel, recompute, shapeOf, type Values } from '../../entity/model.ts'
import { partsOf } from '../../entity/parts.ts'
import { DefinitionError } from '../../errors/errors.ts'
import { type Form, mappingOf, type Schema } from '../../schema/schema.ts'
import { readPath, withPath } from '../../util/data/dotted-path.ts'
import { isObject, isPlainObject, mapValues } from '../../util/data/objects.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { readNow, validateNow } from './readings.ts'

/** A deep copy as JSON would deliver it: Dates are text, and only a large integer is a bigint. */
export function asJson(value: unknown): unknown {
  if (value instanceof Date || value instanceof URL) return value.toJSON()
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value
  if (Array.isArray(value)) return value.map(asJson)
  return isPlainObject(value) ? mapValues(value, asJson) : value
}

/** Applies `map` to the entities in a value of `schema`, and `other` to a value that is no entity. */
export function mapEntities(
  schema: Schema,
  value: unknown,
  map: (model: EntityModel, value: Values) => unknown,
  other: (schema: Schema, value: unknown) => unknown = (_, leaf) => leaf,
  form: Form = 'api',
): unknown {
  if (value === undefined || value === null) return value
  const { model, inner, isList } = partsOf(schema, value, form)
  if (model) return isObject(value) ? map(model, value) : value
  if (!inner) return other(schema, value)
  if (!isList) return mapEntities(inner, value, map, other, form)
  if (!Array.isArray(value)) return value
  return value.map((item: unknown) => mapEntities(inner, item, map, other, form))
}

/** An object in the API's form, from a value for each field. */
export function assemble(fields: readonly EntityField[], valueOf: (field: EntityField) => unknown): Values {
  return fields.reduce<Values>((wire, field) => {
    const value = valueOf(field)
    return value === undefined ? wire : withPath(wire, field.path, value)
  }, {})
}

/** From the app's form to the API's. Unlike a request's body, it has the read-only fields too. */
export function toWire(schema: Schema, value: unknown, name: string = 'the result'): unknown {
  return mapEntities(
    schema,
    value,
    entityToWire,
    (own, leaf) => {
      const wire = leafToWire(own, leaf, name)
      // So that it reads back as it was given, without a wait for an asynchronous schema.
      if (leaf instanceof Date || mappingOf(own)?.convert) readNow(own, wire, leaf)
      return wire
    },
    'app',
  )
}

export function entityToWire(model: EntityModel, values: Values): Values {
  return assemble(shapeOf(model, values, 'app').fields, ({ name, schema }) =>
    toWire(schema, readPath(values, name), `"${name}"`),
  )
}

/** What an API sends for a call to return `result`. */
export function resultToWire(schema: Schema, result: unknown): unknown {
  return mapEntities(schema, toWire(schema, result), visible)
}

export function enveloped(place: string | undefined, data: unknown): unknown {
  return place === undefined || data === undefined ? data : withPath({}, place, data)
}

/** A read-only field needs no `encode`, so its usual forms are tried until one reads back as the value. */
function leafToWire(schema: Schema, value: unknown, name: string): unknown {
  const mapping = mappingOf(schema)
  if (mapping?.convert) return asJson(mapping.convert(value))
  const plain = asJson(value)
  if (typeof value === 'object' && !(value instanceof Date)) return plain
  const forms = [plain]
  if (value instanceof Date) forms.push(value.getTime(), value.getTime() / 1000, String(plain).slice(0, 10))
  if (typeof value === 'number' || typeof value === 'bigint') forms.push(String(value))
  if (typeof value === 'boolean') forms.push(Number(value), String(value))
  const wanted = JSON.stringify(tag(value))
  const found = forms.find((form) => {
    const result = validateNow(schema, form)
    return result && !result.issues && JSON.stringify(tag(result.value)) === wanted
  })
  if (found !== undefined) return found
  // Text that is read as another type, such as a Date, is in the API's form already.
  const read = validateNow(schema, plain)
  if (!read || read.issues || typeof read.value !== typeof value) return plain
  throw new DefinitionError(`${name}: would be changed by its schema; wrap that in field(schema, { encode })`)
}

/** What a response shows: declared fields only, and none that is write-only. */
export function visible(model: EntityModel, wire: Values): Values {
  return assemble(shapeOf(model, wire, 'api').readable, ({ key, schema }) =>
    mapEntities(schema, readPath(wire, key), visible),
  )
}

function readLeaf(schema: Schema, value: unknown): unknown {
  const result = readNow(schema, asJson(value))
  return result.issues ? value : result.value
}

function definedOf(fields: readonly EntityField[], valueOf: (field: EntityField) => unknown): Values {
  const entries = fields.map((field) => [field.name, valueOf(field)] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** The fields that `wire` has, in the app's form. */
export function toApp(fields: readonly EntityField[], wire: Values): Values {
  return definedOf(fields, ({ key, schema }) =>
    mapEntities(schema, readPath(wire, key), (model, inner) => toApp(model.fields, inner), readLeaf),
  )
}

/** The entity as a client reads it, with defaults and computed fields, but without waiting for any schema. */
export function toEntity(model: EntityModel, wire: Values): Values {
  const entity = definedOf(shapeOf(model, wire, 'api').readable, ({ key, schema }) => {
    const value = readPath(wire, key)
    return value === undefined || value === null
      ? readLeaf(schema, value)
      : mapEntities(schema, value, toEntity, readLeaf)
  })
  recompute(model, entity)
  return entity
}
