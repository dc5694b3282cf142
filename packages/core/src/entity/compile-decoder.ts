import { compileFunction } from '#platform'
import type { Result } from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import type { EntityField, Values } from './model.ts'

/** Takes over at the field `index`, which gave `result`. */
type Resume = (
  source: Values,
  entity: Values,
  index: number,
  result: MaybePromise<Result>,
) => MaybePromise<Result>

/**
 * An entity's own copy of the loop over its fields, unrolled, so that V8 sees one shape at each property access: a
 * third of the time. Undefined where making code from text is forbidden.
 */
export function compileDecoder(
  fields: readonly EntityField[],
  review: (
    field: EntityField,
    raw: unknown,
    result: { value: unknown },
    source: Values,
  ) => MaybePromise<Result>,
  finish: (source: Values, entity: Values, changed: boolean) => Result,
  resume: Resume,
): ((source: Values) => MaybePromise<Result>) | undefined {
  if (!compileFunction || !fields.every((field) => field.direct)) return undefined
  const steps = fields.map(
    (
      { key, name, writable },
      index,
    ) => `r = fields[${index}].standard.validate(raw = source[${JSON.stringify(key)}])
      if (r.then) r = r.then(reviewer(${index}, raw, source))
      else if (r.value !== raw && !r.issues) { r = review(fields[${index}], raw, r, source); changed ||= ${writable} }
      if (r.then || r.issues) return resume(source, entity, ${index}, r)
      if (r.value !== undefined) entity[${JSON.stringify(name)}] = r.value`,
  )
  const code = `return (source) => { let r, raw, changed = false, entity = {}\n${steps.join('\n')}\nreturn finish(source, entity, changed) }`
  const reviewer = (index: number, raw: unknown, source: Values) => (result: Result) =>
    result.issues ? result : review(fields[index]!, raw, result, source)
  try {
    return compileFunction(['fields', 'review', 'reviewer', 'finish', 'resume'], code)(
      fields,
      review,
      reviewer,
      finish,
      resume,
    ) as never
  } catch {
    return undefined
  }
}
