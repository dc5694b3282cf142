import { salvage } from '../../entity/salvage.ts'
import { SchemaError, type SchemaIssue } from '../../errors/errors.ts'
import { withoutCoercedNull } from '../../schema/coerced-null.ts'
import { type JsonSource, validateExactly } from '../../schema/exact-digits.ts'
import { isComposite, isTooDeep, type Result, toIssue } from '../../schema/schema.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import type { Plan } from '../setup/operation-plan.ts'

/** A plan for one answer, in a program that has a `decimal()`. */
export type SourcedPlan = Plan & { readonly source?: JsonSource }

export function checkResult(plan: SourcedPlan, data: unknown): MaybePromise<unknown> {
  const { response } = plan.operation
  if (!response) return data
  let result = validateExactly(response, data, plan.source)
  const { events, misspeltKeys } = plan.shared
  // An entity looks at each of its fields itself.
  if (!isComposite(response)) result = after(result, (read) => withoutCoercedNull(response, data, read))
  else if (events.has('drift')) {
    result = after(result, (read) => {
      if (!read.issues) misspeltKeys.look(plan.operation, data, events)
      return read
    })
  }
  return after(result, plan.settings.drift === 'report' ? (read) => tolerate(plan, data, read) : valueOf)
}

function valueOf(result: Result): unknown {
  if (result.issues) throw misfit(result.issues.map(toIssue))
  return result.value
}

function tolerate({ operation, shared }: Plan, data: unknown, result: Result): MaybePromise<unknown> {
  // A body of another kind altogether, such as a proxy's page, has no fields to let through.
  const issues = result.issues?.map(toIssue)
  if (!issues || isTooDeep(result) || issues.some(({ path }) => path.length === 0)) return valueOf(result)
  const { api, name, method, template, response } = operation
  const { message } = misfit(issues)
  shared.events.emit('drift', { api, operation: name, method, template: template.source, message, issues })
  return salvage(response!, data)
}

function misfit(issues: readonly SchemaIssue[]): SchemaError {
  const more = issues.length > 3 ? `; and ${issues.length - 3} more` : ''
  return new SchemaError(
    `the response does not fit. ${issues.slice(0, 3).map(describe).join('; ')}${more}`,
    issues,
  )
}

/** Such as `Post at [3].authorId (API key "author_id"): expected number`. */
function describe({ entity, path, apiPath, message }: SchemaIssue): string {
  const place = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('')
  const key = apiPath.at(-1) === path.at(-1) ? '' : ` (API key "${apiPath.at(-1)}")`
  return `${entity ?? 'The value'}${place && ` at ${place.replace(/^\./, '')}`}${key}: ${message}`
}

export function misplaced(place: string | undefined, message: string): SchemaError {
  const subject = place ? `"${place}" in the response` : 'the response'
  return new SchemaError(`${subject} ${message}`, [
    { message, path: [], apiPath: place ? place.split('.') : [] },
  ])
}
