import type { SignableRequest } from '../call/authenticator.ts'
import type { Call } from '../call/call.ts'
import type { HeaderMap } from '../http/headers.ts'
import type { ApiRequest, WireBody } from '../http/request.ts'
import type { Provenance, TransportRequest } from '../plugins/transport.ts'
import type { Cancellation } from '../util/async/cancellation.ts'

/**
 * What the pipeline hands to a transport. Its signal is made only if the transport asks for it. A class, because
 * V8 puts an object literal's getter in the old generation, where it keeps each call's garbage alive.
 */
export class OutgoingRequest implements TransportRequest {
  readonly api: string
  readonly operation: string
  readonly template: string
  readonly method: string
  readonly url: string
  readonly headers: HeaderMap
  readonly body: WireBody | undefined
  readonly stream: boolean
  readonly maxBodySize: number
  readonly mayFollow: boolean
  readonly #isRead: boolean
  readonly #cancellation: Cancellation
  readonly #call: Call
  readonly #bases: Provenance['bases']

  constructor(
    request: ApiRequest,
    wire: SignableRequest,
    reading: Pick<TransportRequest, 'stream' | 'maxBodySize' | 'mayFollow'> & { isRead?: boolean },
    cancellation: Cancellation,
    call: Call,
    bases: Provenance['bases'],
  ) {
    this.api = request.api
    this.operation = request.operation
    this.template = request.template
    this.method = wire.method
    this.url = wire.url
    this.headers = wire.headers
    this.body = wire.body
    this.stream = reading.stream
    this.maxBodySize = reading.maxBodySize
    this.mayFollow = reading.mayFollow ?? false
    this.#isRead = reading.isRead ?? false
    this.#cancellation = cancellation
    this.#call = call
    this.#bases = bases
  }

  get signal(): AbortSignal {
    return this.#cancellation.signal
  }

  static isRead(request: TransportRequest): boolean {
    return #isRead in request && request.#isRead
  }

  /** For a transport that knows that it was aborted before it wrote a byte, as while it was still connecting. */
  static neverLeft(request: TransportRequest): void {
    if (#call in request) request.#call.sent--
  }

  static provenanceOf(request: TransportRequest): Provenance | undefined {
    if (!(#call in request)) return undefined
    return { added: [request.#call.credentials, request.#call.signature], bases: request.#bases }
  }

  /** Listens for the abort of any request, without making a signal where there is none yet. */
  static onAbort(request: TransportRequest, listener: (reason: unknown) => void): void {
    if (#cancellation in request) request.#cancellation.onCancel(listener)
    else if (request.signal.aborted) listener(request.signal.reason)
    else request.signal.addEventListener('abort', () => listener(request.signal.reason), { once: true })
  }
}
