import { encodeBody } from '../../codecs/encode-body.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { Operation } from '../../model/operation.ts'
import { isObject } from '../../util/data/objects.ts'
import { toEventAnswer } from '../api-form/event-form.ts'
import { enveloped, resultToWire } from '../api-form/wire-form.ts'
import type { SentRequest } from '../requests/sent-request.ts'
import { placePage } from './page-form.ts'
import type { MockResponse } from './response.ts'

/** The response that makes `operation` return `reply.body`: renamed, encoded, and in its envelope or page. */
export async function toApiResponse(
  operation: Operation,
  reply: MockResponse,
  request: SentRequest,
): Promise<MockResponse> {
  const { body: result } = reply
  if (result === undefined) return reply
  if (operation.events) {
    const { headers, body } = toEventAnswer(operation, result)
    return { ...reply, body, headers: { ...headers, ...reply.headers } }
  }
  const { response, unwrap, responseFormat = 'json' } = operation
  const place = `mock for ${operation.api}.${operation.name}`
  const toApi = (value: unknown): unknown => (response ? resultToWire(response, value) : value)
  let placed: Pick<MockResponse, 'body' | 'headers'>
  if (operation.paged) {
    assertDefinition(
      isObject(result) && Array.isArray(result.items),
      place,
      'reply() takes a page, such as { items: [] }',
    )
    placed = placePage(operation, { ...result, items: toApi(result.items) as unknown[] }, request, place)
  } else {
    const isRaw = responseFormat === 'text' || responseFormat === 'binary'
    placed = { body: enveloped(isRaw ? undefined : unwrap, toApi(result)) }
  }
  if (typeof responseFormat === 'string' && responseFormat !== 'form') {
    return { ...reply, body: placed.body, headers: { ...placed.headers, ...reply.headers } }
  }
  const { body, contentType } = await encodeBody(placed.body, responseFormat, undefined)
  return { ...reply, body, headers: { 'content-type': contentType, ...placed.headers, ...reply.headers } }
}
