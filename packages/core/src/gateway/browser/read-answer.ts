import { holderOf, ITEM_HEADER, type ItemFacts, keepFacts, requireCondition } from '../../call/item-facts.ts'
import {
  afterWrite,
  InputError,
  PaginationError,
  ParseError,
  ThrottleError,
  TimeoutError,
} from '../../errors/errors.ts'
import type { HeaderMap } from '../../http/headers.ts'
import { createHttpError } from '../../http/http-errors.ts'
import { NO_BYTES, PlainResponse } from '../../http/plain-response.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Page } from '../../model/pagination.ts'
import type { Outcome } from '../../model/runner.ts'
import { fromUrlValue, fromWireBody, OPERATION_HEADER, type WireError } from '../protocol/wire.ts'
import { hideSecrets } from './hide-secrets.ts'
import type { GatewayCall } from './parts.ts'

/** The result in a gateway's answer. Throws the error that it stands for. */
export function readAnswer(
  call: GatewayCall,
  response: ApiResponse,
  waitOf: (headers: HeaderMap) => number | undefined,
): Outcome {
  const {
    operation,
    runner: { parts },
  } = call
  const { headers } = response
  const answered = headers[OPERATION_HEADER]
  if (response.ok && answered !== undefined && answered !== encodeURIComponent(operation.name)) {
    throw createHttpError(new PlainResponse(404, headers, NO_BYTES, response.url))
  }
  parts.checkAnswer?.(operation, response)
  if (!response.ok) throw rebuildError(call, response, waitOf(headers))
  let refusal: unknown
  try {
    const isRead = response.data !== undefined || response.size === 0
    const body: unknown = isRead ? undefined : JSON.parse(response.text())
    refusal = parts.checkBody?.(operation, response, body)
    const data = isRead ? response.data : fromWireBody(body)
    const facts = headers[ITEM_HEADER]
    if (facts && operation.paged) requireCondition((data as Page<unknown>).items)
    else if (facts) keepFacts(holderOf({ data, headers }), JSON.parse(decodeURIComponent(facts)) as ItemFacts)
    if (!refusal) return { data, headers }
  } catch {
    throw new ParseError('the answer is not that of a gateway; check the client\'s "url"')
  }
  throw refusal
}

/** The body may also be a guard's, in Nest's format, or a proxy's page. */
export function rebuildError(call: GatewayCall, response: ApiResponse, wait?: number): Error {
  const body = Object(fromUrlValue(response.text())) as Partial<WireError>
  const message = typeof body.message === 'string' ? hideSecrets(body.message, call) : undefined
  const error = errorFor(response, { ...body, message }, wait)
  return body.written ? afterWrite(error, body.written) : error
}

function errorFor(response: ApiResponse, body: Partial<WireError>, wait: number | undefined): Error {
  const { code, message, fieldErrors, refusesValues, sent, retryAfter = wait } = body
  if (message !== undefined) {
    if (code === 'INPUT') return new InputError(message, fieldErrors)
    if (code === 'PAGINATION') return new PaginationError(message)
    if (code === 'TIMEOUT') return new TimeoutError(message, { sent })
    if (code === 'THROTTLE') return new ThrottleError(message, { retryAfter })
  }
  const details = {
    apiMessage: message,
    fieldErrors,
    retryAfter,
    refusesValues,
    body: fromWireBody(body.body),
  }
  return createHttpError(response, details)
}
