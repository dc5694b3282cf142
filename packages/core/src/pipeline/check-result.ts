import { type Result, toIssue } from '../definition/schema.ts'
import { SchemaError, type SchemaIssue } from '../http/errors.ts'
import { after, type MaybePromise } from '../http/values.ts'
import type { Plan } from './plan.ts'

export function checkResult({ operation: { response } }: Plan, data: unknown): MaybePromise<unknown> {
  return response ? after(response['~standard'].validate(data), valueOf) : data
}

function valueOf(result: Result): unknown {
  if (!result.issues) return result.value
  const issues = result.issues.map(toIssue)
  const more = issues.length > 3 ? `; and ${issues.length - 3} more` : ''
  throw new SchemaError(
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
