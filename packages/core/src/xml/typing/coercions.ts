import type { Result, Schema } from '../../schema/schema.ts'
import { isObject, isPlainObject, mapValues } from '../../util/data/objects.ts'
import { isBlank } from '../parse/element.ts'

/** Gives what to offer a schema in place of `value`, seeing what it made of it. */
type Correction = (value: unknown, output: unknown) => unknown

/** A transform that is written for numbers may throw on text, which is a refusal like any other. */
export async function check(schema: Schema, value: unknown): Promise<Result> {
  try {
    return await schema['~standard'].validate(value)
  } catch {
    return { issues: [{ message: 'is refused' }] }
  }
}

/** Returns `value` itself where nothing in it changes. */
function correct(value: unknown, output: unknown, correction: Correction): unknown {
  const isPair = Array.isArray(value) ? Array.isArray(output) : isObject(value) && isPlainObject(output)
  if (!isPair) return correction(value, output)
  let changed = false
  const next = (item: unknown, key: string | number): unknown => {
    const corrected = correct(item, (output as Record<string, unknown>)[key], correction)
    changed ||= corrected !== item
    return corrected
  }
  const copy = Array.isArray(value) ? value.map(next) : mapValues(value as Record<string, unknown>, next)
  return changed ? copy : value
}

const CORRECTIONS: readonly Correction[] = [
  (value, output) => (output === '[object Object]' && isObject(value) ? (value['#text'] ?? '') : value),
  (value, output) =>
    output === true && typeof value === 'string' && /^\s*(false|0)\s*$/i.test(value) ? false : value,
  (value, output) => (output === 0 && typeof value === 'string' && isBlank(value) ? null : value),
  (value, output) => (output === 0 && value === null ? undefined : value),
]

/** JavaScript's coercions accept anything: they make `true` of "false", 0 of "" and 1970 of `null`. */
export async function undoCoercions(schema: Schema, given: unknown, givenOutput: unknown): Promise<unknown> {
  let [value, output] = [given, givenOutput]
  for (const correction of CORRECTIONS) {
    const corrected = correct(value, output, correction)
    if (corrected === value) continue
    const result = await check(schema, corrected)
    if (result.issues) continue
    value = corrected
    output = result.value
  }
  // Even where the date is required: a complaint is better than a wrong date.
  return correct(value, output, (item, made) =>
    item === null && made instanceof Date && made.getTime() === 0 ? undefined : item,
  )
}
