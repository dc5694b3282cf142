import { compileDecoder } from '#platform'
import { readPath, withPath } from '../util/data/dotted-path.ts'
import type { SchemaIssue } from '../errors/errors.ts'
import { after, gather, isObject, isPromise, type MaybePromise, toArray } from '../util/data/objects.ts'
import { withoutCoercedNull } from '../schema/coerced-null.ts'
import { encodeWith, keepDeclared } from '../schema/encode.ts'
import { refuseOneWay } from '../schema/one-way.ts'
import { holders, sources } from './origins.ts'
import {
  appPathOf,
  failure,
  mappingOf,
  nestIssues,
  type Result,
  type Schema,
  wholly,
  type WriteMode,
  type Writing,
} from '../schema/schema.ts'

type Values = Record<string, unknown>
type Verdict = Record<string, string | readonly string[] | undefined> | string | undefined

export interface EntityField {
  readonly name: string
  /** The API's name for it. */
  readonly key: string
  /** The keys that it is written under. A read that finds them elsewhere corrects this. */
  path: readonly string[]
  readonly schema: Schema
  /** Kept, because some validators build it anew on each access. */
  readonly standard: Schema['~standard']
  /** Whether a plain property access reads it. */
  readonly direct: boolean
  readonly readable: boolean
  readonly writable: boolean
  /** Whether a draft counts an edit of it as a change. */
  readonly tracked: boolean
  /** Whether its schema has been seen to change a value of the API's. */
  respelt: boolean
}

/** @internal */
export interface EntityModel {
  readonly name: string
  readonly id: string
  readonly fields: readonly EntityField[]
  readonly readable: readonly EntityField[]
  readonly writable: readonly EntityField[]
  readonly computed: readonly (readonly [string, (entity: Values) => unknown])[]
  readonly rules: Partial<Record<WriteMode, (values: Values) => MaybePromise<Verdict>>>
  readonly keepsUndeclared: boolean
  /** The API's spelling of a field's or a query parameter's name. */
  readonly keyOf: (name: string) => string
}

function notAnObject(model: EntityModel): Result {
  const issues: SchemaIssue[] = [{ message: 'must be an object', path: [], apiPath: [], entity: model.name }]
  return { issues }
}

function readField(field: EntityField, source: Values): MaybePromise<Result> {
  const raw = field.direct ? source[field.key] : readNested(field, source)
  return after(field.standard.validate(raw), (result) =>
    result.issues || result.value === raw ? result : review(field, raw, result, source),
  )
}

function readNested(field: EntityField, source: Values): unknown {
  const keys: string[] = []
  const raw = readPath(source, field.key, keys)
  if (keys.length !== field.path.length && keys.join('.') === field.key) field.path = keys
  return raw
}

/** For a value that its schema did not pass through as it is. */
function review(
  field: EntityField,
  raw: unknown,
  result: Result & { value: unknown },
  source: Values,
): MaybePromise<Result> {
  const { value } = result
  if (field.writable && raw !== undefined) {
    if (typeof value === 'object' && value !== null) holders.set(value, source)
    field.respelt ||= !isAsItCame(raw, value)
  }
  return typeof raw !== 'object' || holdsEntity(field.schema)
    ? result
    : withoutCoercedNull(field.schema, raw, result)
}

function isAsItCame(raw: unknown, value: unknown): boolean {
  if (raw === value || value instanceof Date) return true
  if (typeof raw !== 'object' || typeof value !== 'object' || raw === null || value === null) return false
  return Object.keys(raw).every((key) => isAsItCame((raw as Values)[key], (value as Values)[key]))
}

function holdsEntity(schema: Schema | undefined): boolean {
  return schema !== undefined && ('$entity' in schema || holdsEntity(mappingOf(schema)?.inner))
}

function hasEncoder(schema: Schema | undefined): boolean {
  return (
    schema !== undefined &&
    ('$entity' in schema || mappingOf(schema)?.convert !== undefined || hasEncoder(mappingOf(schema)?.inner))
  )
}

/** Reads an entity from the API's form. */
export function decoderOf(model: EntityModel): (source: unknown) => MaybePromise<Result> {
  let decode: ((source: Values) => MaybePromise<Result>) | undefined
  return (source) => {
    if (!isObject(source)) return notAnObject(model)
    decode ??=
      compileDecoder?.(model.readable, review, finish.bind(null, model), decodeRest.bind(null, model)) ??
      decodeFields.bind(null, model)
    return decode(source)
  }
}

function decodeFields(model: EntityModel, source: Values): MaybePromise<Result> {
  const fields = model.readable
  const entity: Values = {}
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!
    const result = readField(field, source)
    if (isPromise(result) || result.issues) return decodeRest(model, source, entity, index, result)
    if (result.value !== undefined) entity[field.name] = result.value
  }
  return finish(model, source, entity, true)
}

/** The slow path, from the first field that failed or is checked asynchronously. */
function decodeRest(
  model: EntityModel,
  source: Values,
  entity: Values,
  start: number,
  first: MaybePromise<Result>,
): MaybePromise<Result> {
  const fields = model.readable.slice(start)
  return after(
    gather(fields.map((field, index) => (index === 0 ? first : readField(field, source)))),
    (results) => {
      const issues = collect(model, fields, results, (field, value) => (entity[field.name] = value))
      return issues.length > 0 ? { issues } : finish(model, source, entity, true)
    },
  )
}

function finish(model: EntityModel, source: Values, entity: Values, changed: boolean): Result {
  if (changed || model.keepsUndeclared) sources.set(entity, source)
  for (const [name, compute] of model.computed) entity[name] = compute(entity)
  return { value: entity }
}

/** Works out the computed fields in place, for an entity that the API has not given whole. */
export function recompute(model: EntityModel, entity: Values): void {
  for (const [name, compute] of model.computed) {
    try {
      entity[name] = compute(entity)
    } catch {
      // It needs a field that is absent or has drifted, so it stays as it was.
    }
  }
}

function collect(
  model: EntityModel,
  fields: readonly EntityField[],
  results: readonly Result[],
  keep: (field: EntityField, value: unknown) => void,
): SchemaIssue[] {
  return results.flatMap((result, index) => {
    const field = fields[index]!
    if (result.issues) return nestIssues(result.issues, field.name, field.key, model.name)
    if (result.value !== undefined) keep(field, result.value)
    return []
  })
}

export function encodeEntity(model: EntityModel, values: unknown, writing: Writing): MaybePromise<Result> {
  const { mode } = writing
  if (!isObject(values)) return notAnObject(model)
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
  return after(model.rules[mode]?.(values), (verdict) => {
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

export function entityAppPath(model: EntityModel, apiPath: readonly string[]): string[] {
  const place = `${apiPath.join('.')}.`
  const field = [...model.writable, ...model.fields].find(({ key }) => place.startsWith(`${key}.`))
  if (field === undefined) return [...apiPath]
  return [
    field.name,
    ...appPathOf(
      field.schema,
      place
        .slice(field.key.length + 1)
        .split('.')
        .slice(0, -1),
    ),
  ]
}
