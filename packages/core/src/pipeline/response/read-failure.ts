import { type Call, secretsOf } from '../../call/call.ts'
import { decodeLeniently } from '../../codecs/decode-body.ts'
import { readComplaints, readErrorSummary } from '../../codecs/error-body.ts'
import { replaceCardValues } from '../../errors/card-data.ts'
import { locate } from '../../errors/errors.ts'
import { REDACTED, redactText, redactUrl } from '../../errors/redact.ts'
import { createHttpError, type HttpError } from '../../http/http-errors.ts'
import { mapped } from '../../http/mapped-errors.ts'
import { askedWait } from '../../http/rate-limit.ts'
import type { ApiRequest } from '../../http/request.ts'
import { ApiResponse } from '../../http/response.ts'
import type { Operation } from '../../model/operation.ts'
import { keyFor } from '../../schema/by-status.ts'
import { validateExactly } from '../../schema/exact-digits.ts'
import { appPathOf, type Schema, toFieldErrors } from '../../schema/schema.ts'
import { ignore, isPromise } from '../../util/async/maybe-promise.ts'
import { mapValues } from '../../util/data/objects.ts'
import { toBytes } from '../../util/text/bytes.ts'
import type { Plan } from '../setup/operation-plan.ts'

export function isFailure({ operation, settings }: Plan, response: ApiResponse): boolean {
  return (settings.isFailure?.(response) ?? !response.ok) || isStillPreparing(operation, response)
}

/** An empty 202 to a read means "try again later", unless the definition says what it means. */
function isStillPreparing(operation: Operation, response: ApiResponse): boolean {
  if (response.status !== 202 || !operation.isRead || operation.job || response.body) return false
  if (!operation.response || (operation.responses && 202 in operation.responses)) return false
  if (response.size === 0 && !operation.paged && acceptsNothing(operation.response)) return false
  return response.size < 100 && /^(|\{\}|\[\]|null)$/.test(response.text().replace(/\s/g, ''))
}

function acceptsNothing(schema: Schema): boolean {
  const result = schema['~standard'].validate(undefined)
  if (!isPromise(result)) return !result.issues && result.value === undefined
  result.catch(ignore)
  return false
}

/** The status stage: the error to throw for a refusal, which `mapError` may have chosen. */
export async function failureOf(
  plan: Plan,
  request: ApiRequest,
  call: Call,
  answer: ApiResponse,
): Promise<Error> {
  const error = locate(await toHttpError(plan, withoutSecrets(answer, request, call)), request)
  return mapped(error, plan.settings.mapError?.(error))
}

async function toHttpError(plan: Plan, response: ApiResponse): Promise<HttpError> {
  const { operation } = plan
  response.data = await decodeLeniently(response, operation.responseFormat, plan.settings.codecs ?? [])
  const complaints = response.status < 500 ? readComplaints(response.data) : []
  return createHttpError(response, {
    ...readErrorSummary(response.data),
    body: await declaredBody(operation, response),
    fieldErrors: toFieldErrors(
      complaints.map(({ path, message }) => ({ path: appPath(operation, path), message })),
    ),
    refusesValues: plan.settings.validationStatuses?.includes(response.status),
    retryAfter: askedWait(response.status, response.headers),
  })
}

/** A body that does not fit, or a schema that throws, must not hide the failure itself. */
async function declaredBody({ errors }: Operation, response: ApiResponse): Promise<unknown> {
  const key = keyFor(errors, response.status)
  if (key === undefined) return undefined
  try {
    const result = await validateExactly(errors![key]!, response.data, response)
    return result.issues ? undefined : result.value
  } catch {
    return undefined
  }
}

/** APIs quote the token that they refuse. */
function withoutSecrets(response: ApiResponse, request: ApiRequest, call: Call): ApiResponse {
  const secrets = secretsOf(request, call)
  const headers = mapValues(response.headers, (value) => redactText(value, secrets))
  const text = response.text()
  const clean = replaceCardValues(redactText(text, secrets), REDACTED)
  if (clean !== text) headers['content-type'] = `${response.mediaType}; charset=utf-8`
  return new ApiResponse(
    response.status,
    headers,
    clean === text ? response.bytes() : toBytes(clean),
    redactUrl(response.url, request.template),
  )
}

function appPath({ body, wrap }: Operation, apiPath: readonly string[]): string[] {
  const place = `${apiPath.join('.')}.`
  // JSON:API points into its envelope, whether or not the definition names it.
  const envelopes = [wrap, '', 'data.attributes', 'data.relationships', 'data']
  const candidates = envelopes.flatMap((envelope) => {
    if (envelope === undefined || (envelope !== '' && !place.startsWith(`${envelope}.`))) return []
    const inner = envelope === '' ? apiPath : apiPath.slice(envelope.split('.').length)
    return [{ envelope, inner, renamed: appPathOf(body, inner) }]
  })
  const best = candidates.find(
    ({ envelope, inner, renamed }) => envelope !== '' || inner.join() !== renamed.join(),
  )
  return (best ?? candidates[0]!).renamed
}
