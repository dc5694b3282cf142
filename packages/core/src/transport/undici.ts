import { Agent, type Dispatcher } from 'undici'
import { concatBytes } from '../http/bytes.ts'
import { type HeaderMap, joinHeaderValues } from '../http/headers.ts'
import type { Transport, TransportRequest, TransportResponse } from '../http/transport.ts'
import { connectionError } from './connection-error.ts'
import { OutgoingRequest } from './outgoing.ts'
import { bodyTooLarge } from './read-body.ts'

/** Sits on `dispatch`, which costs less than `undici.request` and a quarter of `fetch`. */
export function undiciTransport(options: { dispatcher?: object | undefined } = {}): Transport {
  const own = options.dispatcher ? undefined : new Agent()
  const dispatcher = own ?? (options.dispatcher as Dispatcher)
  return {
    send: (request) =>
      new Promise((resolve, reject) => {
        const { url } = request
        const pathStart = url.indexOf('/', 'https://'.length)
        const options: Dispatcher.DispatchOptions = {
          origin: url.slice(0, pathStart),
          path: url.slice(pathStart),
          method: request.method,
          headers: request.headers,
          body: request.body as string | undefined,
          // The pipeline has its own time-out, and decides for itself what may be sent twice.
          headersTimeout: 0,
          bodyTimeout: 0,
          idempotent: false,
        }
        dispatcher.dispatch(options, new BufferingHandler(request, resolve, reject))
      }),
    // A user's dispatcher may serve others.
    close: async () => own?.destroy(),
  }
}

class BufferingHandler implements Dispatcher.DispatchHandler {
  readonly #limit: number
  readonly #resolve: (response: TransportResponse) => void
  readonly #reject: (error: unknown) => void
  readonly #chunks: Uint8Array[] = []
  #length = 0
  #status = 0
  #headers: HeaderMap | undefined
  #controller: Dispatcher.DispatchController | undefined
  #aborted = false

  constructor(
    request: TransportRequest,
    resolve: (response: TransportResponse) => void,
    reject: (error: unknown) => void,
  ) {
    this.#limit = request.maxBodySize
    this.#resolve = resolve
    this.#reject = reject
    OutgoingRequest.onAbort(request, (reason) => this.#abort(reason))
  }

  #abort(reason: unknown): void {
    this.#aborted = true
    this.#reject(reason)
    this.#controller?.abort(new Error('aborted'))
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    if (this.#aborted) controller.abort(new Error('aborted'))
  }

  onResponseStart(_: unknown, status: number, headers: Record<string, string | string[] | undefined>): void {
    for (const name in headers) {
      const value = headers[name]
      if (Array.isArray(value)) headers[name] = joinHeaderValues(name, value)
    }
    this.#status = status
    this.#headers = headers as HeaderMap
  }

  onResponseData(_: unknown, chunk: Uint8Array): void {
    this.#chunks.push(chunk)
    this.#length += chunk.length
    if (this.#length > this.#limit) this.#abort(bodyTooLarge(this.#limit))
  }

  onResponseEnd(): void {
    this.#resolve({
      status: this.#status,
      headers: this.#headers,
      body: concatBytes(this.#chunks, this.#length),
    })
  }

  onResponseError(_: unknown, error: Error): void {
    this.#reject(connectionError(error, this.#controller !== undefined))
  }
}
