import { decodeBody } from '../codecs/decode-body.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Page } from '../definition/pagination.ts'
import { type Result, toIssue } from '../definition/schema.ts'
import { readPath } from '../http/dotted-path.ts'
import { SchemaError, type SchemaIssue } from '../http/errors.ts'
import type { ApiResponse } from '../http/response.ts'
import { after, isPlainObject, type MaybePromise } from '../http/values.ts'
import { writePageToken } from '../pagination/page-token.ts'
import { positionOf } from './build-request.ts'
import type { Plan } from './plan.ts'

/** The entity stage: turns a successful response into the operation's result. */
export function readResult(plan: Plan, input: OperationInput, response: ApiResponse): MaybePromise<unknown> {
  const { operation } = plan
  if (operation.kind === 'delete' || response.body) return undefined
  const decoded =
    response.data === undefined
      ? decodeBody(response, operation.responseFormat, plan.settings.codecs ?? [])
      : response.data
  return after(decoded, (body) => {
    if (typeof body !== 'string' || operation.responseFormat || !/^\s*[[{<]/.test(body)) {
      return fromBody(operation, input, response, body)
    }
    // Some APIs label JSON as text or HTML. Where the definition wants more than text, it is read as JSON.
    const asText = operation.paged ? { issues: [] } : operation.response?.['~standard'].validate(body)
    return after(asText, (result) =>
      fromBody(operation, input, response, result?.issues ? response.json() : body),
    )
  })
}

function fromBody(
  operation: Operation,
  input: OperationInput,
  response: ApiResponse,
  body: unknown,
): unknown {
  if (operation.paged) return readPage(operation, input, response, body)
  if (body === undefined) return undefined
  const { unwrap } = operation
  if (unwrap === undefined || !(isPlainObject(body) || Array.isArray(body))) return validate(operation, body)
  const data = readPath(body, unwrap)
  if (data !== undefined) return validate(operation, data)
  if (!operation.response) return body
  return after(operation.response['~standard'].validate(undefined), (result) => {
    if (result.issues) throw misplaced(unwrap, 'is missing')
    return result.value
  })
}

function readPage(
  operation: Operation,
  input: OperationInput,
  response: ApiResponse,
  body: unknown,
): MaybePromise<Page<unknown>> {
  const { pagination } = operation
  const place = pagination?.items ?? operation.unwrap
  const found = place ? readPath(body, place) : body
  const items = body === undefined || found === null ? [] : found
  if (!Array.isArray(items))
    throw misplaced(place, 'is not an array; say where the items are with "unwrap" or "items"')
  return after(validate(operation, items), (parsed) => {
    const page: Page<unknown> = { items: parsed as unknown[] }
    if (!pagination) return page
    const { next, ...facts } = pagination.read({
      response,
      body,
      items,
      position: positionOf(operation, input),
    })
    if (next !== undefined) page.next = writePageToken(operation, input, next)
    for (const fact of ['total', 'page', 'pageCount'] as const)
      if (facts[fact] !== undefined) page[fact] = facts[fact]
    return page
  })
}

function validate({ response }: Operation, data: unknown): MaybePromise<unknown> {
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

function misplaced(place: string | undefined, message: string): SchemaError {
  const subject = place ? `"${place}" in the response` : 'the response'
  return new SchemaError(`${subject} ${message}`, [
    { message, path: [], apiPath: place ? place.split('.') : [] },
  ])
}
