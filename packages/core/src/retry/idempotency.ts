import { invalidInput } from '../errors/errors.ts'
import { type HeaderMap, mergeHeaders } from '../http/headers.ts'
import { randomUuid } from '../util/text/random.ts'

export const IDEMPOTENCY_HEADER = 'idempotency-key'

/** Added once for a call, so that every attempt carries the same key. */
export function withIdempotencyKey(headers: HeaderMap, name: string, key: unknown): HeaderMap {
  if (key === undefined || key === false) return headers
  if (key !== true && (typeof key !== 'string' || key.trim() === '')) {
    throw invalidInput('idempotencyKey', 'must be true, false or text')
  }
  return mergeHeaders(headers, { [name]: key === true ? (headers[name] ?? randomUuid()) : key })
}
