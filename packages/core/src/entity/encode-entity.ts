import type { SchemaIssue } from '../errors/errors.ts'
import { encodeWith, keepDeclared } from '../schema/encode.ts'
import { hasEncoder, refuseOneWay } from '../schema/one-way.ts'
import {
  failure,
  mappingOf,
  nestIssues,
  type Result,
  wholly,
  type WriteMode,
  type Writing,
} from '../schema/schema.ts'
import { after, gather, type MaybePromise } from '../util/async/maybe-promise.ts'
import { isBlob } from '../util/data/body-kinds.ts'
import { readPath, withPath } from '../util/data/dotted-path.ts'
import { isObject, toArray } from '../util/data/objects.ts'
import { withFreeKeys } from './free-keys.ts'
import { collect, type EntityField, type EntityModel, notAnObject, shapeOf, type Values } from './model.ts'

export function encodeEntity(model: EntityModel, values: unknown, writing: Writing): MaybePromise<Result> {
  if (model.union) return model.union.encode(values, writing)
  // The fields of a Map, a FormData or a file are no properties, so the body would be empty.
  if (!isObject(values) || Symbol.iterator in values || isBlob(values)) return notAnObject(model)
  const declared = encodeFields(model, values, writing)
  return model.rest ? withFreeKeys(model, values, declared, writing) : declared
}

function encodeFields(model: EntityModel, values: Values, writing: Writing): MaybePromise<Result> {
  const { mode } = writing
  const given = (field: EntityField): unknown =>
    field.name in Object.prototype ? readPath(values, field.name) : values[field.name]
  const fields = model.writable.filter((field) => mode === 'create' || given(field) !== undefined)
  const encode = (field: EntityField): MaybePromise<Result> => {
    const missing = mode === 'update' && arrayMates(model, field).find((mate) => given(mate) === undefined)
    if (missing) return failure(`must be given with "${missing.name}", as they share an array`)
    return encodeField(field, given(field), wholly(writing))
  }
  return after(gather(fields.map(encode)), (results) => {
    let body: Values = {}
    const issues = collect(model, fields, results, (field, value) => {
      if (field.direct) body[field.key] = value
      else body = withPath(body, field.path, value)
    })
    if (issues.length > 0) return { issues }
    return after(checkRules(model, values, mode), (broken) =>
      broken.length > 0 ? { issues: broken } : { value: body },
    )
  })
}

/** The other fields in the array that holds this one, as `coords.1` is to `coords.0`. An update sends it whole. */
export function arrayMates(model: EntityModel, field: EntityField): EntityField[] {
  const arrayOf = ({ key, direct }: EntityField): string | undefined =>
    direct ? undefined : /^(.+)\.\d+$/.exec(key)?.[1]
  const array = arrayOf(field)
  const mates = array === undefined ? [] : model.writable.filter((other) => arrayOf(other) === array)
  return mates.some(({ key }) => key === `${array}.0`) ? mates : []
}

function encodeField(field: EntityField, value: unknown, writing: Writing): MaybePromise<Result> {
  const { schema, standard } = field
  if (value === undefined) {
    // An absent field is fine where the schema allows it, and its default is sent where it has one.
    return after(standard.validate(undefined), (result) => {
      // A schema that coerces to text takes anything, and makes a word of the absence.
      if (result.issues || result.value === 'undefined') return { issues: [{ message: whenAbsent(result) }] }
      return result.value === undefined || !writing.defaults
        ? { value }
        : encodeField(field, result.value, writing)
    })
  }
  const encoding = after(encodeWith(schema, value, writing), (result) => {
    if (result.issues || mappingOf(schema) || typeof value !== 'object') return result
    return after(keepDeclared(schema, result.value, writing.defaults), (kept) => ({ value: kept }))
  })
  if (!field.readable || hasEncoder(schema)) return encoding
  return after(encoding, (result) => refuseOneWay(schema, value, result))
}

/** The schema's own words, unless they are a validator's stock sentence about the type of `undefined`. */
function whenAbsent({ issues }: Result): string {
  const message = issues?.[0]?.message
  return message && !/^(Invalid |Required$|must be )/.test(message) ? message : 'is required'
}

export function checkRules(model: EntityModel, values: Values, mode: WriteMode): MaybePromise<SchemaIssue[]> {
  const { rules } = model.union ? shapeOf(model, values, 'app') : model
  return after(rules[mode]?.(values), (verdict) => {
    if (typeof verdict === 'string') return [{ message: verdict, path: [], apiPath: [], entity: model.name }]
    return Object.entries(verdict ?? {}).flatMap(([name, messages]) =>
      nestIssues(
        toArray(messages).map((message) => ({ message })),
        name,
        model.keyOf(name),
        model.name,
      ),
    )
  })
}
