import { compileFunction } from '#platform'
import type { Result, Schema } from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import type { EntityField, Values } from './model.ts'

/** Takes over at the field `index`, which gave `result`. */
type Resume = (
  source: Values,
  entity: Values,
  index: number,
  result: MaybePromise<Result>,
) => MaybePromise<Result>

const PLAIN_TESTS: Readonly<Record<string, string>> = {
  string: "typeof raw === 'string'",
  number: 'Number.isFinite(raw)',
  boolean: "typeof raw === 'boolean'",
}

/** Code for "this schema would pass `raw` as it is", where Zod 4's definition shows a type and nothing more. */
function plainTestOf(schema: Schema): string {
  const { type = '', checks = [], ...more } = (schema as { _zod?: { def: ZodDefinition } })._zod?.def ?? {}
  const isBare = checks.length === 0 && Object.keys(more).length === 0 && Object.hasOwn(PLAIN_TESTS, type)
  return isBare ? PLAIN_TESTS[type]! : 'false'
}

interface ZodDefinition {
  readonly type?: string
  readonly checks?: readonly unknown[]
}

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
  const steps = fields.map(({ key, name, writable, schema }, index) => {
    const target = `entity[${JSON.stringify(name)}]`
    return `raw = source[${JSON.stringify(key)}]
      if (${plainTestOf(schema)}) ${target} = raw
      else {
        r = fields[${index}].standard.validate(raw)
        if (r.then) r = r.then(reviewer(${index}, raw, source))
        else if (r.value !== raw && !r.issues) { r = review(fields[${index}], raw, r, source); changed ||= ${writable} }
        if (r.then || r.issues) return resume(source, entity, ${index}, r)
        if (r.value !== undefined) ${target} = r.value
      }`
  })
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
