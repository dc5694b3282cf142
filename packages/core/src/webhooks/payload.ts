import { SchemaError } from '../errors/errors.ts'
import { withoutCoercedNull } from '../schema/coerced-null.ts'
import { validateExactly } from '../schema/exact-digits.ts'
import { isComposite, type Result, type Schema, toIssue } from '../schema/schema.ts'
import type { Payload } from './body.ts'
import type { EventModel, WebhookModel } from './define-webhook.ts'
import { readPart } from './scheme.ts'
import { WebhookError } from './webhook-error.ts'

/** The declared events that a delivery is, the wider first. `undefined` where it names none. */
export function eventsOf(
  { rules, events }: WebhookModel,
  headers: Headers,
  payload: Payload | undefined,
): EventModel[] | undefined {
  const name = typeof rules.event === 'string' ? rules.event : readPart(rules.event, headers, payload?.value)
  const field = (path: string): string | undefined => readPart({ field: path }, headers, payload?.value)
  const action = name !== undefined && rules.hasActions ? field('action') : undefined
  const names = [name, action && `${name}.${action}`, ...(rules.eventFields ?? []).map(field)].filter(
    (one) => one !== undefined,
  )
  return names.length > 0 ? [...new Set(names)].flatMap((one) => events.get(one) ?? []) : undefined
}

/** Reads a payload as a response is read. */
export async function readPayload(
  place: string,
  { name, schema }: EventModel,
  payload: Payload,
): Promise<unknown> {
  if (!schema) return payload.value
  const message = `${place}: the payload of ${name} does not fit its schema`
  const result = await validate(schema, payload).catch((cause: unknown) => {
    throw new WebhookError('schema', message, { cause })
  })
  if (!result.issues) return result.value
  const issues = result.issues.map(toIssue)
  const first = issues
    .slice(0, 3)
    .map((issue) => `${issue.apiPath.join('.') || 'the body'}: ${issue.message}`)
  throw new WebhookError('schema', message, { cause: new SchemaError(first.join('; '), issues) })
}

async function validate(schema: Schema, { value, text }: Payload): Promise<Result> {
  const result = await validateExactly(schema, value, text === undefined ? undefined : { text: () => text })
  return isComposite(schema) ? result : withoutCoercedNull(schema, value, result)
}
