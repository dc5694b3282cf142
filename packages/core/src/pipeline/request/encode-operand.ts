import { invalidInput } from '../../errors/errors.ts'
import { CREATING, mappingOf, type Result, type Schema } from '../../schema/schema.ts'
import { after, isPromise, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { isExactNumber } from '../../util/data/exact-number.ts'

/** A bound need not be a valid value, as `gt: 0` for a positive number, but it must be in the API's units. */
export function encodeOperand(name: string, schema: Schema, value: unknown): MaybePromise<unknown> {
  const refuse = (problem: string): never => {
    throw invalidInput(`where.${name}`, problem)
  }
  /** The app's encoders and transforms may throw on a value that a user typed. */
  function attempt<T>(work: () => MaybePromise<T>): MaybePromise<T> {
    const unusable = (): never => refuse('is not a value of this field')
    try {
      const result = work()
      return isPromise(result) ? result.catch(unusable) : result
    } catch {
      return unusable()
    }
  }

  const mapping = mappingOf(schema)
  if (mapping?.inner && !mapping.isList) return encodeOperand(name, mapping.inner, value)
  const member = mapping?.members && attempt(() => mapping.select!(value, 'app'))
  if (member) return encodeOperand(name, member as Schema, value)
  if (mapping) {
    const { issues } = mapping.isScalar ? (mapping.encode(value, CREATING) as Result) : {}
    if (issues) return refuse(issues[0]!.message)
    const encoded = attempt(() => toPlain(mapping.convert?.(value)))
    const isScalar = /^(string|bigint|boolean)$/.test(typeof encoded) || Number.isFinite(encoded)
    return isScalar ? encoded : refuse('does not encode to one plain value')
  }

  const plain = toPlain(value)
  const read = (candidate: unknown): MaybePromise<Result> =>
    attempt(() => schema['~standard'].validate(candidate))
  const unless = (changed: boolean): unknown =>
    changed ? refuse('is changed by its schema, so needs field(schema, { encode })') : plain
  return after(read(plain), (result) => {
    if (!result.issues) return unless(typeof value !== 'string' && Number(result.value) !== Number(value))
    if (typeof value !== 'boolean') return unless(value instanceof Date)
    // In a URL it is the word, which suits an API that writes `"true"`, and not one that writes `"Y"` or 1.
    return after(read(String(value)), (word) => unless(word.issues !== undefined || word.value !== value))
  })
}

function toPlain(value: unknown): unknown {
  if (isExactNumber(value)) {
    // A number where that has the same value, since some dialects put text in quotes.
    const short = value.$digits.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1')
    return String(Number(short)) === short ? Number(short) : value.$digits
  }
  return value instanceof Date ? value.toISOString() : value
}
