import { ParseError } from '../errors/errors.ts'
import { toBytes } from '../util/text/bytes.ts'
import { decodeText } from '../util/text/decode-text.ts'
import { type HeaderMap, type HeadersInput, mediaType, mergeHeaders } from './headers.ts'
import { parseJson, stringifyJson } from './json.ts'

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0)

/** A response whose body has been read, unless the call asked for a `stream`. */
export class ApiResponse<Data = unknown> {
  readonly status: number
  /** By lower-case name. */
  readonly headers: HeaderMap
  /** After redirects, and without credentials. */
  readonly url: string
  /** Whether it came from the cache. */
  cached = false
  /** The decoded body; for an operation, its result. Middleware sees it unset, and may set it. */
  data: Data = undefined as Data
  /** Only for a call with `stream: true`. Read it to the end or cancel it. */
  readonly body: ReadableStream<Uint8Array> | undefined
  readonly #bytes: Uint8Array

  constructor(
    status: number,
    headers: HeaderMap,
    body: Uint8Array | ReadableStream<Uint8Array>,
    url: string,
  ) {
    this.status = status
    this.headers = headers
    this.url = url
    const buffered = ArrayBuffer.isView(body)
    this.#bytes = buffered ? body : NO_BYTES
    this.body = buffered ? undefined : body
  }

  /** Status 200 to 299. */
  get ok(): boolean {
    return this.status >= 200 && this.status < 300
  }

  get isRedirect(): boolean {
    return this.status >= 300 && this.status < 400
  }

  get isClientError(): boolean {
    return this.status >= 400 && this.status < 500
  }

  get isServerError(): boolean {
    return this.status >= 500
  }

  /** The Content-Type in lower case, without parameters. */
  get mediaType(): string {
    return mediaType(this.headers['content-type'])
  }

  get isJson(): boolean {
    return /[/+]json$/.test(this.mediaType)
  }

  get isXml(): boolean {
    return /[/+]xml$/.test(this.mediaType)
  }

  get isHtml(): boolean {
    return this.mediaType === 'text/html'
  }

  /** The number of bytes in the body, after decompression. */
  get size(): number {
    return this.#bytes.length
  }

  /** A copy of the body, so that changing it changes no cache. */
  bytes(): ReturnType<Uint8Array['slice']> {
    // The type is `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it.
    return new Uint8Array(this.#bytes)
  }

  text(): string {
    return decodeText(this.#bytes, this.headers['content-type'])
  }

  /** The body as the API sent it, parsed anew on each call. `undefined` for an empty body. */
  json(): unknown {
    const text = this.text()
    if (text.includes('\ufffd')) assertWellEncoded(this.#bytes, this.headers['content-type'])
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
