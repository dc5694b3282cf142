import { after, type MaybePromise } from '../util/async/maybe-promise.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { encodeDates, encodeDeclared } from './encode.ts'
import {
  failure,
  innermost,
  isComposite,
  mappingOf,
  type Result,
  type Schema,
  type Writing,
} from './schema.ts'

const MESSAGE = 'is changed by its schema each time that it is read, so needs field(schema, { encode })'

/**
 * Refuses a value that has no way back, as euros that were read from cents. A step that changes nothing the second
 * time, such as rounding or trimming, leaves a value in the API's own terms.
 */
export function refuseOneWay(schema: Schema, value: unknown, encoded: Result): MaybePromise<Result> {
  const read = (candidate: unknown): MaybePromise<Result> =>
    schema['~standard'].validate(encodeDates(candidate))
  // 12.5 euros are no whole number of cents, and the schema's own complaint would mislead.
  const sample = encoded.issues && typeof value === 'number' ? Math.ceil(value) : value
  if (encoded.issues && sample === value) return encoded
  return after(read(sample), (once) => {
    if (once.issues || !isAltered(sample, once.value)) return encoded
    return after(read(once.value), (twice) =>
      (twice.issues ? !isTidied(sample, once.value) : isAltered(once.value, twice.value))
        ? failure(MESSAGE)
        : encoded,
    )
  })
}

/** Trimming or rounding may give what the schema's own limits refuse, as `''` under `min(1)`. */
function isTidied(before: unknown, after: unknown): boolean {
  if (typeof before === 'string') return after === before.trim()
  return typeof before === 'number' && Number.isInteger(after) && Math.abs(before - Number(after)) < 1
}

/** A value of another type was given in the API's form, and a key that is added or dropped alters no value. */
function isAltered(before: unknown, after: unknown): boolean {
  if (before instanceof Date && after instanceof Date) return +before !== +after
  if (typeof before !== 'object') return typeof before === typeof after && before !== after
  const areAlike = Array.isArray(before)
    ? Array.isArray(after) && before.length === after.length
    : isPlainObject(before) && isPlainObject(after)
  return (
    areAlike &&
    Object.entries(before as object).some(([key, item]) =>
      isAltered(item, (after as Record<string, unknown>)[key]),
    )
  )
}

export function hasEncoder(schema: Schema): boolean {
  return isComposite(schema) || mappingOf(innermost(schema))?.convert !== undefined
}

/** Encodes a value that was read by this schema, as a member of a union or the value of a free key is. */
export function encodeValue(schema: Schema, value: unknown, writing: Writing): MaybePromise<Result> {
  const encoding = encodeDeclared(schema, value, writing)
  return hasEncoder(schema) ? encoding : after(encoding, (result) => refuseOneWay(schema, value, result))
}
