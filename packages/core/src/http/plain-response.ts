import { type HeaderMap, mediaType } from './headers.ts'

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0)

/** An `ApiResponse` that reads UTF-8 and plain JSON alone, which is all that a gateway sends. */
export class PlainResponse<Data = unknown> {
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
    return new TextDecoder().decode(this.#bytes)
  }

  /** The body as the API sent it, parsed anew on each call. `undefined` for an empty body. */
  json(): unknown {
    return this.size > 0 ? JSON.parse(this.text()) : undefined
  }

  /** @internal Not a copy. */
  protected static bytesOf(response: PlainResponse): Uint8Array {
    return response.#bytes
  }
}
