import { ParseError } from '../errors/errors.ts'
import { toBytes } from '../util/text/bytes.ts'
import { decodeText } from '../util/text/decode-text.ts'
import { type HeadersInput, mergeHeaders } from './headers.ts'
import { parseJson, stringifyJson } from './json.ts'
import { NO_BYTES, PlainResponse } from './plain-response.ts'

export { NO_BYTES }

/** A response whose body has been read, unless the call asked for a `stream`. */
export class ApiResponse<Data = unknown> extends PlainResponse<Data> {
  override text(): string {
    return decodeText(ApiResponse.bytesOf(this), this.headers['content-type'])
  }

  override json(): unknown {
    const text = this.text()
    if (text.includes('\ufffd')) assertWellEncoded(ApiResponse.bytesOf(this), this.headers['content-type'])
    return text.trim() === '' ? undefined : parseJson(text)
  }
}

/** Else a name in an unnamed code page would lose its letters, and be saved back without them. */
function assertWellEncoded(bytes: Uint8Array, contentType: string | undefined): void {
  try {
    decodeText(bytes, contentType, true)
  } catch {
    throw new ParseError(
      'the body is not in the charset of its Content-Type, or in UTF-8 where that names none',
    )
  }
}

/**
 * Makes a response, for middleware that answers by itself. A body that is not text or bytes becomes JSON.
 *
 * @example
 * const offline: Middleware = async () => createResponse([], { status: 200 })
 */
export function createResponse(
  body?: unknown,
  init: { status?: number; headers?: HeadersInput } = {},
): ApiResponse {
  const { status = 200, headers } = init
  if (body === undefined || body instanceof Uint8Array) {
    return new ApiResponse(status, mergeHeaders({}, headers), body ?? NO_BYTES, '')
  }
  if (typeof body === 'string') return createResponse(toBytes(body), init)
  const withType = mergeHeaders({ 'content-type': 'application/json' }, headers)
  return new ApiResponse(status, withType, toBytes(stringifyJson(body)), '')
}
