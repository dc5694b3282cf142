import { encodeBody } from '../../codecs/encode-body.ts'
import { assertDefinition } from '../../definition/assert.ts'
import type { Entity } from '../../definition/entity.ts'
import type { Operation } from '../../definition/operation.ts'
import { mappingOf, type Schema } from '../../definition/schema.ts'
import { withPath } from '../../http/dotted-path.ts'
import { isObject } from '../../http/values.ts'
import type { SentRequest } from '../sent-request.ts'
import { placePage } from './page-form.ts'
import type { MockResponse } from './route.ts'

/** The response that makes `operation` return `reply.body`: renamed, encoded, and in its envelope or page. */
export async function toApiResponse(
  operation: Operation,
  reply: MockResponse,
  request: SentRequest,
): Promise<MockResponse> {
  const { body: result } = reply
  if (result === undefined) return reply
  const { response, unwrap, responseFormat = 'json' } = operation
  const place = `mock for ${operation.api}.${operation.name}`
  let placed: Pick<MockResponse, 'body' | 'headers'>
  if (operation.paged) {
    assertDefinition(
      isObject(result) && Array.isArray(result.items),
      place,
      'reply() takes a page, such as { items: [] }',
    )
    placed = placePage(
      operation,
      { ...result, items: (await toApiValue(response, result.items, place)) as unknown[] },
      request,
      place,
    )
  } else {
    const data = await toApiValue(response, result, place)
    const isRaw = responseFormat === 'text' || responseFormat === 'binary'
    placed = { body: unwrap && !isRaw ? withPath({}, unwrap, data) : data }
  }
  if (typeof responseFormat === 'string' && responseFormat !== 'form') {
    return { ...reply, body: placed.body, headers: { ...placed.headers, ...reply.headers } }
  }
  const { body, contentType } = await encodeBody(placed.body, responseFormat, undefined)
  return { ...reply, body, headers: { 'content-type': contentType, ...placed.headers, ...reply.headers } }
}

/** Unlike a write, it keeps read-only fields and checks nothing: the client checks the response. */
async function toApiValue(schema: Schema | undefined, value: unknown, place: string): Promise<unknown> {
  if (!schema || value === undefined || value === null) return value
  const model = (schema as Partial<Entity>).$entity
  if (model) {
    if (!isObject(value)) return value
    let record = {}
    for (const field of model.readable) {
      const encoded = await toApiValue(field.schema, value[field.name], `${place}: "${field.name}"`)
      if (encoded !== undefined) record = withPath(record, field.key, encoded)
    }
    return record
  }
  const mapping = mappingOf(schema)
  if (mapping?.convert) return mapping.convert(value)
  if (mapping?.isList && Array.isArray(value))
    return Promise.all(value.map((item) => toApiValue(mapping.inner, item, place)))
  if (mapping) return toApiValue(mapping.inner, value, place)
  if (typeof value !== 'object') {
    const read = await schema['~standard'].validate(value)
    const problem = 'would be changed by its schema; wrap that in field(schema, { encode }), or use respond()'
    assertDefinition(read.issues ?? isSame(read.value, value), place, problem)
  }
  return value
}

/** Text that is read as a Date or a bigint is in the API's form already. */
function isSame(read: unknown, given: unknown): boolean {
  return typeof read !== typeof given || Object.is(read, given)
}
