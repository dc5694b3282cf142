import { withoutCoercedNull } from '../schema/coerced-null.ts'
import { isComposite, type Result } from '../schema/schema.ts'
import { after, gather, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isObject } from '../util/data/objects.ts'
import { compileDecoder } from './compile-decoder.ts'
import { withFreeKeys } from './free-keys.ts'
import { collect, type EntityField, type EntityModel, notAnObject, type Values } from './model.ts'
import { holders, sources } from './origins.ts'

function readField(field: EntityField, source: Values): MaybePromise<Result> {
  const raw = field.direct ? source[field.key] : readPath(source, field.key)
  return after(field.standard.validate(raw), (result) =>
    result.issues || result.value === raw ? result : review(field, raw, result, source),
  )
}

/** For a value that its schema did not pass through as it is. */
function review(
  field: EntityField,
  raw: unknown,
  result: Result & { value: unknown },
  source: Values,
): MaybePromise<Result> {
  const { value } = result
  if (field.writable && raw !== undefined && typeof value === 'object' && value !== null)
    holders.set(value, source)
  return typeof raw !== 'object' || isComposite(field.schema)
    ? result
    : withoutCoercedNull(field.schema, raw, result)
}

/** Reads an entity from the API's form. */
export function decoderOf(model: EntityModel): (source: unknown) => MaybePromise<Result> {
  if (model.union) return model.union.decoder(model)
  let decode: ((source: Values) => MaybePromise<Result>) | undefined
  return (source) => {
    if (!isObject(source) || ArrayBuffer.isView(source)) return notAnObject(model)
    decode ??=
      compileDecoder(model.readable, review, finish.bind(null, model), decodeRest.bind(null, model)) ??
      decodeFields.bind(null, model)
    return model.rest ? withFreeKeys(model, source, decode(source)) : decode(source)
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
  if (changed || model.keepsUndeclared || model.rest) sources.set(entity, source)
  for (const [name, compute] of model.computed) entity[name] = compute(entity)
  return { value: entity }
}
