import { assertDefinition } from '../../errors/assert.ts'
import { afterWrite, invalidInput, ParseError } from '../../errors/errors.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Operation } from '../../model/operation.ts'
import { findEnvelope, OUTLINE_HEADER } from '../protocol/outline.ts'
import { hasValues, type WireInput } from '../protocol/wire.ts'
import type { GatewayCall } from './parts.ts'

export function assertUrl(url: unknown, api: string): void {
  assertDefinition(typeof url === 'string' && !/[?#]/.test(url), api, '"url" must be given, with no query')
}

/** The server would leave these behind without a word. */
export function assertDeclared({ operation, request }: GatewayCall, { query, body }: WireInput): void {
  const undeclared = 'cannot cross a gateway without a schema in the definition'
  if (!operation.query && hasValues(query)) throw invalidInput('query', undeclared)
  // A file by itself has been packed, and needs no schema.
  if (!operation.body && body !== undefined && body === request.body) throw invalidInput('body', undeclared)
}

/** The error for a result that something on the server has wrapped. */
export function envelopeError(operation: Operation, { headers }: ApiResponse, body: unknown): unknown {
  const outline = headers[OUTLINE_HEADER]
  const envelope = outline ? findEnvelope(body, outline) : undefined
  if (envelope === undefined) return undefined
  const error = new ParseError(
    `the result came wrapped in "${envelope}"; make the server's interceptor skip the gateway`,
  )
  return operation.isRead ? error : afterWrite(error, {})
}
