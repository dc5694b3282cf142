import { ignore, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { type Result, type Schema } from './schema.ts'

/** JSON text, and the dotted path in it of a value that was parsed from it. */
export interface JsonSource {
  text(): string
  readonly place?: string | undefined
}

interface Rounding {
  /** How many JSON numbers have come to a `decimal()`. */
  count: number
  /** Gives a value the digits that its decimals have in the text, in place. `undefined` where it has them already. */
  readonly undo: (schema: Schema, value: unknown, source: JsonSource) => { value: unknown } | undefined
}

const KEY = /* @__PURE__ */ Symbol.for('restwright.rounding')

/** Set by the first `decimal()`, which brings the code. Global, as a definition and its client may be of two builds. */
export function rounding(): Rounding | undefined {
  return (globalThis as { [KEY]?: Rounding })[KEY]
}

export function watchRounding(undo: Rounding['undo']): Rounding {
  return ((globalThis as { [KEY]?: Rounding })[KEY] ??= { count: 0, undo })
}

/**
 * Validates parsed JSON. Only if a `decimal()` meets a number on the way is the text looked at again: to search the
 * schema for one beforehand would build every `lazy` in it.
 */
export function validateExactly(
  schema: Schema,
  value: unknown,
  source: JsonSource | undefined,
): MaybePromise<Result> {
  const watch = source && rounding()
  const before = watch?.count
  const result = schema['~standard'].validate(value)
  const exact = watch && watch.count !== before && watch.undo(schema, value, source)
  if (!exact) return result
  if (isPromise(result)) result.catch(ignore)
  return schema['~standard'].validate(exact.value)
}
