import { salvage } from '../../entity/salvage.ts'
import { SchemaError, type SchemaIssue } from '../../errors/errors.ts'
import { withoutCoercedNull } from '../../schema/coerced-null.ts'
import { type JsonSource, validateExactly } from '../../schema/exact-digits.ts'
import { failure, isComposite, isTooDeep, type Result, type Schema, toIssue } from '../../schema/schema.ts'
import { entriesIn } from '../../schema/structure.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { reportDrift } from '../report-drift.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { unmatchedObjects } from './unmatched-objects.ts'

/** A plan for one answer, in a program that has a `decimal()`. */
export type SourcedPlan = Plan & { readonly source?: JsonSource }

export function checkResult(plan: SourcedPlan, given: unknown): MaybePromise<unknown> {
  const { response, pagination } = plan.operation
  if (!response) return given
  // An inferred `meta` has the keys that paging leaves over, so a page may have none of them, or no body.
  const isLeftOver = pagination?.confirm && response === pagination.meta
  const data = isLeftOver ? (given ?? {}) : given
  let result = validateExactly(response, data, plan.source)
  // An entity looks at each of its fields itself.
  if (!isComposite(response))
    result = after(result, (read) => withoutCoercedNull(response, data, ofSameKind(response, data, read)))
  if (!isLeftOver && plan.shared.events.has('drift'))
    result = after(result, (read) => reportIgnoredKeys(plan, data, read))
  return after(result, plan.settings.drift === 'report' ? (read) => tolerate(plan, data, read) : valueOf)
}

/** An object schema whose keys are all optional may accept bytes or an array, and find nothing in them. */
function ofSameKind(schema: Schema, data: unknown, result: Result): Result {
  const isOtherKind = ArrayBuffer.isView(data) || Array.isArray(data)
  if (!isOtherKind || result.issues || Array.isArray(result.value) || !entriesIn(schema)) return result
  return isPlainObject(result.value) ? failure('must be an object') : result
}

function reportIgnoredKeys({ operation, shared }: Plan, data: unknown, result: Result): Result {
  if (result.issues) return result
  const { events, misspeltKeys } = shared
  const issues = unmatchedObjects(operation.response!, data, result.value)
  if (issues.length > 0) reportDrift(events, operation, misfit(issues).message, issues)
  misspeltKeys.look(operation, data, events)
  return result
}

function valueOf(result: Result): unknown {
  if (result.issues) throw misfit(result.issues.map(toIssue))
  return result.value
}

function tolerate({ operation, shared }: Plan, data: unknown, result: Result): MaybePromise<unknown> {
  // A body of another kind altogether, such as a proxy's page, has no fields to let through.
  const issues = result.issues?.map(toIssue)
  if (!issues || isTooDeep(result) || issues.some(({ path }) => path.length === 0)) return valueOf(result)
  reportDrift(shared.events, operation, misfit(issues).message, issues)
  return salvage(operation.response!, data)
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
