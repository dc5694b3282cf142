import { type Dispatcher, util } from 'undici'
import { ignore } from '../util/async/maybe-promise.ts'
import { ResponseHandler } from './undici-handler.ts'

/** Also speaks the older handler protocol, which is all that undici 6 and undici 7's mocks know. */
export class EitherProtocolHandler extends ResponseHandler {
  #abort: (reason: Error) => void = ignore
  #resume: () => void = ignore
  #paused = false
  readonly #controller = {
    abort: (reason: Error): void => this.#abort(reason),
    pause: (): void => {
      this.#paused = true
    },
    resume: (): void => {
      if (!this.#paused) return
      this.#paused = false
      this.#resume()
    },
  } as Dispatcher.DispatchController

  onConnect(abort: (reason: Error) => void): void {
    this.#abort = abort
    this.onRequestStart(this.#controller)
  }

  onHeaders(status: number, rawHeaders: Buffer[], resume: () => void): boolean {
    this.#resume = resume
    this.onResponseStart(this.#controller, status, util.parseHeaders(rawHeaders))
    return !this.#paused
  }

  onData(chunk: Uint8Array): boolean {
    this.onResponseData(this.#controller, chunk)
    return !this.#paused
  }

  onComplete(): void {
    this.onResponseEnd()
  }

  onError(error: Error): void {
    this.onResponseError(this.#controller, error)
  }
}
