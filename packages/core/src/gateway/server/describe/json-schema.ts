import { type EntityModel, entityOf } from '../../../entity/model.ts'
import { CREATING, type Mapping, mappingOf, type Result, type Schema } from '../../../schema/schema.ts'
import { ignore, isPromise, type MaybePromise } from '../../../util/async/maybe-promise.ts'
import { BIGINT, DATE, FILE, foreignSchema, type JsonSchema } from './foreign-schema.ts'

/** What a value is for: a result, a whole value that is sent, or the changes of an update. */
export type Use = 'read' | 'create' | 'update'

/** How many entities and lazy schemas deep a description goes, since an API's entities may all lead to each other. */
const MOST_NESTED = 4

/** A schema's values as they cross a gateway: in the app's names, and tagged. It is `{}` for what nothing describes. */
export function jsonSchemaOf(schema: Schema, use: Use, within: readonly unknown[] = []): JsonSchema {
  const mapping = mappingOf(schema)
  if (!mapping) return foreignSchema(schema, use !== 'read')
  const { inner, members } = mapping
  if (inner) {
    if (mapping.isList && !mapping.isLazy) return { type: 'array', items: jsonSchemaOf(inner, use, within) }
    if (mapping.isLazy && !entityOf(inner))
      return isTooDeep(schema, within) ? {} : jsonSchemaOf(inner, use, [...within, schema])
    return { ...jsonSchemaOf(inner, use, within), ...(accepts(schema, null) && { nullable: true }) }
  }
  if (members) return { anyOf: members.map((member) => jsonSchemaOf(member, use, within)) }
  const model = entityOf(schema)
  if (model) return entitySchema(model, use, within)
  return mapping.isScalar ? scalarSchema(mapping) : {}
}

export function isRequired(schema: Schema): boolean {
  return !accepts(schema, undefined)
}

function isTooDeep(step: unknown, within: readonly unknown[]): boolean {
  return within.includes(step) || within.length >= MOST_NESTED
}

function entitySchema(model: EntityModel, use: Use, within: readonly unknown[]): JsonSchema {
  if (isTooDeep(model, within)) return { type: 'object', title: model.name }
  const describe = (schema: Schema): JsonSchema =>
    jsonSchemaOf(schema, use === 'read' ? use : 'create', [...within, model])
  const fields = use === 'read' ? model.readable : model.writable
  const computed = use === 'read' ? model.computed.map(([name]) => [name, {}]) : []
  const required = fields
    .filter(({ schema }) => use !== 'update' && isRequired(schema))
    .map(({ name }) => name)
  return {
    type: 'object',
    title: model.name,
    properties: Object.fromEntries([
      ...fields.map(({ name, schema }) => [name, describe(schema)]),
      ...computed,
    ]) as JsonSchema['properties'],
    ...(required.length > 0 && { required }),
    ...(model.rest && { additionalProperties: describe(model.rest) }),
  }
}

/** A field such as `dateTime()` is known by what it writes. Not by what it reads, from which it learns the API's spelling. */
function scalarSchema(mapping: Mapping): JsonSchema {
  const { known } = mapping
  if (known)
    return {
      anyOf: [{ enum: known }, ...[...new Set(known.map((value) => typeof value))].map((type) => ({ type }))],
    }
  const samples: [unknown, JsonSchema][] = [
    [new Date(0), DATE],
    [new Blob([]), FILE],
    ['1.5', { type: 'string', format: 'decimal' }],
    ['2000-01-01', { type: 'string', format: 'date' }],
    [1n, BIGINT],
  ]
  return samples.find(([sample]) => passes(() => mapping.encode(sample, CREATING)))?.[1] ?? {}
}

function accepts(schema: Schema, value: unknown): boolean {
  return passes(() => schema['~standard'].validate(value))
}

function passes(check: () => MaybePromise<Result>): boolean {
  try {
    const result = check()
    if (!isPromise(result)) return !result.issues
    result.catch(ignore)
  } catch {
    // A user's own check need not expect such a value.
  }
  return false
}
