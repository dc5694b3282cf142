import type { Cancellation } from '../../../util/async/cancellation.ts'
import { toBytes } from '../../../util/text/bytes.ts'
import type { StreamSink } from '../failure.ts'

const MOST_QUEUED = 16 * 1024

/** A web stream that is written as Node's response is. */
export class WebSink implements StreamSink {
  readonly readable: ReadableStream<Uint8Array>
  readonly #hangUp: Cancellation
  readonly #listeners = { drain: [] as (() => void)[], close: [] as (() => void)[] }
  #controller!: ReadableStreamDefaultController<Uint8Array>
  #isOpen = true

  /** Some servers tell of a hang-up by the request's signal, and others by cancelling the stream. */
  constructor(hangUp: Cancellation) {
    this.#hangUp = hangUp
    this.readable = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.#controller = controller),
        pull: () => this.#emit('drain'),
        cancel: () => this.#cut(),
      },
      { highWaterMark: MOST_QUEUED, size: (chunk) => chunk.length },
    )
    hangUp.onCancel(() => this.destroy())
  }

  get writableLength(): number {
    return MOST_QUEUED - (this.#controller.desiredSize ?? 0)
  }

  get writableNeedDrain(): boolean {
    return this.writableLength >= MOST_QUEUED
  }

  write(chunk: string | Uint8Array): boolean {
    if (this.#isOpen) this.#controller.enqueue(typeof chunk === 'string' ? toBytes(chunk) : chunk)
    return this.#isOpen && !this.writableNeedDrain
  }

  once(event: 'drain' | 'close', listener: () => void): void {
    if (event === 'close' && !this.#isOpen) listener()
    else this.#listeners[event].push(listener)
  }

  end(text?: string): void {
    if (!this.#isOpen) return
    if (text) this.write(text)
    this.#isOpen = false
    this.#controller.close()
    this.#emit('close')
  }

  destroy(): void {
    if (!this.#isOpen) return
    // Not at once: a server whose browser has left cancels the stream first, and then has no failure to log.
    setTimeout(() => this.#controller.error(new Error('the answer was cut')))
    this.#cut()
  }

  #cut(): void {
    this.#isOpen = false
    this.#hangUp.cancel(new DOMException('the answer was cut', 'AbortError'))
    this.#emit('close')
  }

  #emit(event: 'drain' | 'close'): void {
    for (const listener of this.#listeners[event].splice(0)) listener()
  }
}
