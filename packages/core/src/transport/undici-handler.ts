import { Readable } from 'node:stream'
import type { Dispatcher } from 'undici'
import { type HeaderMap, joinHeaderValues } from '../http/headers.ts'
import type { TransportRequest, TransportResponse } from '../plugins/transport.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { concatBytes } from '../util/text/bytes.ts'
import { transportError } from './connection-error.ts'
import { decompress, decompressAtOnce, decompressesAtOnce, SMALL_COMPRESSED } from './decompress.ts'
import { OutgoingRequest } from './outgoing.ts'
import { assertFits, bodyTooLarge, isStreamed, receiveBody } from './read-body.ts'

/** Collects a plain or a small compressed body with no stream at all. Any other flows through a Readable. */
export class ResponseHandler implements Dispatcher.DispatchHandler {
  readonly #request: TransportRequest
  readonly #resolve: (response: TransportResponse) => void
  readonly #reject: (error: unknown) => void
  readonly #chunks: Uint8Array[] = []
  #length = 0
  #status = 0
  #headers: HeaderMap | undefined
  #controller: Dispatcher.DispatchController | undefined
  #flow: Readable | undefined
  #aborted = false
  #ended = false

  constructor(
    request: TransportRequest,
    resolve: (response: TransportResponse) => void,
    reject: (error: unknown) => void,
  ) {
    this.#request = request
    this.#resolve = resolve
    this.#reject = reject
    OutgoingRequest.onAbort(request, (reason) => this.#abort(reason))
  }

  #abort(reason: unknown): void {
    // undici gives the controller just before it writes the request.
    if (!this.#controller && !this.#ended && !this.#aborted) OutgoingRequest.neverLeft(this.#request)
    this.#aborted = true
    this.#reject(reason)
    this.#flow?.destroy()
    if (!this.#ended) this.#controller?.abort(new Error('aborted'))
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    if (this.#aborted) controller.abort(new Error('aborted'))
  }

  onResponseStart(
    controller: Dispatcher.DispatchController,
    status: number,
    received: Record<string, string | string[] | undefined>,
  ): void {
    if (status < 200) return
    for (const name in received) {
      const value = received[name]
      if (Array.isArray(value)) received[name] = joinHeaderValues(name, value)
    }
    this.#controller = controller
    const request = this.#request
    const headers = (this.#headers = received as HeaderMap)
    this.#status = status
    const encoding = headers['content-encoding']
    try {
      if (isStreamed(request, status) || (encoding && !decompressesAtOnce(encoding))) this.#startFlow()
      else assertFits(request.method, status, headers, request.maxBodySize)
    } catch (error) {
      this.#abort(error)
    }
  }

  /** Starts with the chunks that have been collected. */
  #startFlow(): Readable {
    const controller = this.#controller!
    const headers = this.#headers!
    const status = this.#status
    // As objects, since a Readable of bytes copies the chunks that it holds into one.
    this.#flow = new Readable({ objectMode: true, highWaterMark: 8, read: () => controller.resume() })
      .on('error', ignore)
      .on('close', () => this.#ended || controller.abort(new Error('aborted')))
    for (const chunk of this.#chunks.splice(0)) if (chunk.length > 0) this.#flow.push(chunk)
    receiveBody(this.#request, status, headers, decompress(this.#flow, headers['content-encoding'])).then(
      (body) => this.#resolve({ status, headers, body }),
      (error: unknown) => this.#abort(error),
    )
    return this.#flow
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Uint8Array): void {
    if (this.#flow) {
      if (chunk.length > 0 && !this.#flow.push(chunk)) controller.pause()
      return
    }
    this.#chunks.push(chunk)
    this.#length += chunk.length
    if (this.#headers!['content-encoding']) {
      if (this.#length > SMALL_COMPRESSED) this.#startFlow()
      // One that does not end in this read flows too, so that it can be refused before its end.
      else queueMicrotask(() => this.#ended || this.#aborted || this.#flow || this.#startFlow())
    } else if (this.#length > this.#request.maxBodySize) this.#abort(bodyTooLarge(this.#request.maxBodySize))
  }

  onResponseEnd(): void {
    this.#ended = true
    const body = this.#flow ? undefined : this.#collected()
    if (body) this.#resolve({ status: this.#status, headers: this.#headers, body })
    else (this.#flow ?? this.#startFlow()).push(null)
  }

  #collected(): Uint8Array | undefined {
    const bytes = concatBytes(this.#chunks, this.#length)
    const encoding = this.#headers?.['content-encoding']
    return encoding ? decompressAtOnce(bytes, encoding, this.#request.maxBodySize) : bytes
  }

  onResponseError(_: unknown, cause: Error): void {
    this.#ended = true
    const error = transportError(cause, this.#controller !== undefined)
    if (this.#flow) this.#flow.destroy(error)
    else this.#reject(error)
  }
}
