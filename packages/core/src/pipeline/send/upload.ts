import type { SignableRequest } from '../../call/authenticator.ts'
import type { TransferOptions } from '../../call/call.ts'
import { invalidInput } from '../../errors/errors.ts'
import { unreadableBody } from '../../transport/connection-error.ts'
import type { Cancellation } from '../../util/async/cancellation.ts'
import { type ByteSource, type ChunkReader, isStream, readerOf } from '../../util/async/streams.ts'
import { asBytes, isBlob } from '../../util/data/body-kinds.ts'
import { inBrowser } from '../../util/runtime.ts'
import { toBytes } from '../../util/text/bytes.ts'

/** Progress is reported in steps no larger than this. */
const STEP = 64 * 1024

const usedStreams = new WeakSet<object>()

/** The body of one request on its way out: counts it, frees its source, and tells its failure from the network's. */
export class Upload {
  readonly #cancellation: Cancellation
  readonly #onProgress: TransferOptions['onUploadProgress']
  #reader: ChunkReader<unknown> | undefined
  #closed = false
  /** The size of a body that a browser sends unwatched. */
  #unwatched: number | undefined

  constructor(cancellation: Cancellation, onProgress: TransferOptions['onUploadProgress']) {
    this.#cancellation = cancellation
    this.#onProgress = onProgress
  }

  /** Takes over a stream, which must have `length` bytes where that is given. */
  adopt(source: ByteSource, length: string | undefined): AsyncIterable<Uint8Array> {
    if (usedStreams.has(source) || (source as { readableEnded?: boolean }).readableEnded) {
      throw invalidInput('body', 'is a stream that was already read; give a function that makes a new one')
    }
    if (length !== undefined && !/^\d+$/.test(length)) {
      throw invalidInput('headers.content-length', 'must be a number of bytes')
    }
    usedStreams.add(source)
    const reader = (this.#reader = readerOf(source))
    this.#cancellation.onCancel(() => this.close())
    const total = length === undefined ? undefined : Number(length)
    let started = false
    return {
      [Symbol.asyncIterator]: () => {
        // A signer that has read the stream would leave an empty body behind.
        if (started) throw this.#fail(new Error('a stream can be read only once'))
        started = true
        return this.#chunks(reader, total)
      },
    }
  }

  /** Where progress is wanted, turns a body of any other kind into a counted stream. */
  watch(wire: SignableRequest): SignableRequest {
    const { body } = wire
    if (!this.#onProgress || body === undefined || isStream(body)) return wire
    const blob = isBlob(body) ? body : new Blob([body as string])
    if (inBrowser() || blob.size === 0) {
      this.#unwatched = blob.size
      this.#onProgress({ loaded: 0, total: blob.size })
      return wire
    }
    const length = String(blob.size)
    return {
      ...wire,
      headers: { ...wire.headers, 'content-length': length },
      body: this.adopt(blob.stream(), length),
    }
  }

  answered(): void {
    if (this.#unwatched) this.#onProgress?.({ loaded: this.#unwatched, total: this.#unwatched })
  }

  close(): void {
    this.#closed = true
    this.#reader?.close()
  }

  async *#chunks(reader: ChunkReader<unknown>, total: number | undefined): AsyncGenerator<Uint8Array> {
    let loaded = 0
    try {
      for (let next = await reader.next(); !next.done; next = await reader.next()) {
        const chunk = typeof next.value === 'string' ? toBytes(next.value) : asBytes(next.value)
        if (!chunk) throw new TypeError('a chunk is neither text nor bytes')
        if (loaded + chunk.length > (total ?? Infinity))
          throw new RangeError('it is longer than its content-length')
        for (let start = 0; start < chunk.length; start += STEP) {
          const step = chunk.subarray(start, start + STEP)
          loaded += step.length
          // First, as the answer may end the call before the transport asks for more.
          this.#onProgress?.({ loaded, total })
          yield step
        }
      }
      // A closed source just ends, and half a body must not pass for a whole one.
      if (this.#closed || loaded < (total ?? 0)) throw new RangeError('it is shorter than its content-length')
    } catch (cause) {
      throw this.#fail(cause)
    }
  }

  #fail(cause: unknown): Error {
    const error = unreadableBody(cause)
    if (!this.#closed) this.#cancellation.cancel(error)
    return error
  }
}
