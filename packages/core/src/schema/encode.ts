import { after, gather, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { once } from '../util/data/lazily.ts'
import { isPlainObject, mapValues } from '../util/data/objects.ts'
import { CREATING, failure, mappingOf, type Result, type Schema, type Writing } from './schema.ts'

/**
 * Checks a value on its way out and returns it in the API's form. A schema's output is never sent, because a
 * transform runs one way only.
 */
export function encodeWith(
  schema: Schema,
  value: unknown,
  writing: Writing = CREATING,
): MaybePromise<Result> {
  const mapping = mappingOf(schema)
  if (mapping) return mapping.encode(value, writing)
  if (hasDate(value, (date) => Number.isNaN(date.getTime()))) return failure('is not a valid date')
  const encoded = encodeDates(value)
  return after(schema['~standard'].validate(encoded), (result) => {
    if (!result.issues) return { value: encoded }
    if (!hasDate(value, () => true)) return result
    // `z.date()` in a query or a body expects the Date itself.
    return after(schema['~standard'].validate(value), (second) =>
      second.issues ? second : { value: encoded },
    )
  })
}

/** Like `encodeWith`, for a whole query or body: undeclared keys stay behind, and defaults are filled in. */
export function encodeDeclared(schema: Schema, value: unknown, writing: Writing): MaybePromise<Result> {
  return after(encodeWith(schema, value, writing), (result) => {
    if (result.issues || mappingOf(schema)) return result
    return after(keepDeclared(schema, value, writing.defaults), (kept) => ({ value: encodeDates(kept) }))
  })
}

/** A Standard Schema does not list its keys, so they are read off what it makes of this value. */
export function keepDeclared(schema: Schema, value: unknown, fills: boolean): MaybePromise<unknown> {
  if (typeof value !== 'object' || value === null) return value
  // ArkType alone keeps undeclared keys unless it is told otherwise.
  const strict = (schema as { onDeepUndeclaredKey?(rule: 'delete'): Schema }).onDeepUndeclaredKey?.('delete')
  const { validate } = (strict ?? schema)['~standard']
  const read = (candidate: unknown): MaybePromise<Result> =>
    after(validate(encodeDates(candidate)), (result) => (result.issues ? validate(candidate) : result))
  return after(read(value), (result) =>
    result.issues ? value : prune(value, result.value, refusingOnThrow(read), fills),
  )
}

/** A value that no schema accepts, unless it accepts everything. */
export const UNFIT: unique symbol = Symbol('unfit')

/** A coercion or a preprocessing step may throw on `UNFIT`, which is a refusal like any other. */
function refusingOnThrow(read: (candidate: unknown) => MaybePromise<Result>): typeof read {
  return (candidate) => {
    try {
      const result = read(candidate)
      return isPromise(result) ? result.catch(() => failure('is refused')) : result
    } catch {
      return failure('is refused')
    }
  }
}

function prune(
  value: unknown,
  output: unknown,
  readWith: (replacement: unknown) => MaybePromise<Result>,
  fills: boolean,
): unknown {
  if (Array.isArray(value) && Array.isArray(output) && value.length === output.length) {
    const items: unknown[] = value
    // Where a list accepts an item alone, probing it alone keeps the cost linear.
    const readItem = (index: number): typeof readWith => {
      const isIndependent = once(() => after(readWith([items[index]]), ({ issues }) => !issues))
      return (next) => after(isIndependent(), (alone) => readWith(alone ? [next] : items.with(index, next)))
    }
    return gather(items.map((item, index) => prune(item, output[index], readItem(index), fills)))
  }
  if (!isPlainObject(value)) return value
  const known = isPlainObject(output) ? output : {}
  const entries = Object.keys(value).map((key): MaybePromise<[string, unknown][]> => {
    const readWithKey = (next: unknown): MaybePromise<Result> => readWith({ ...value, [key]: next })
    if (Object.hasOwn(known, key))
      return after(prune(value[key], known[key], readWithKey, fills), (kept) => [[key, kept]])
    // A transform may have renamed the key. It is declared if a value that nothing accepts makes the schema fail.
    return after(readWithKey(UNFIT), (probe) => (probe.issues ? [[key, value[key]]] : []))
  })
  const missing = Object.keys(known).filter(
    (key) => fills && value[key] === undefined && known[key] !== undefined,
  )
  // Likewise, a key that only the output has is a default if the schema reads it, and else a transform's work.
  const defaults = missing.map((key) =>
    after(readWith({ ...value, [key]: UNFIT }), (probe): MaybePromise<[string, unknown][]> => {
      if (!probe.issues) return []
      return after(readWith({ ...value, [key]: known[key] }), (filled) =>
        filled.issues ? [] : [[key, known[key]]],
      )
    }),
  )
  return after(gather([...entries, ...defaults]), (groups) => Object.fromEntries(groups.flat()))
}

export function encodeDates(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON()
  if (Array.isArray(value)) return value.map(encodeDates)
  return isPlainObject(value) ? mapValues(value, encodeDates) : value
}

function hasDate(value: unknown, test: (date: Date) => boolean): boolean {
  if (value instanceof Date) return test(value)
  return (
    (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some((item) => hasDate(item, test))
  )
}
