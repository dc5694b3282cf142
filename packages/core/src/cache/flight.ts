import type { Call, Handler } from '../call/call.ts'
import type { ApiRequest } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import { Cancellation, untilCancelled } from '../util/async/cancellation.ts'

/** One request that equal reads share. It is aborted only when all of them have given up. */
export class Flight {
  /** What else two reads of one key must have in common to share it. */
  readonly terms: string
  /** Set when a later read of the key could not join, so that this older answer does not replace that one's. */
  superseded = false
  readonly startedAt: number = Date.now()
  readonly response: Promise<ApiResponse>
  readonly #cancellation = new Cancellation()
  readonly #call: Call
  #waiting = 0

  constructor(terms: string, next: Handler, request: ApiRequest, call: Call) {
    this.terms = terms
    this.#call = { ...call, cancellation: this.#cancellation, sent: 0 }
    this.response = next(request, this.#call)
  }

  get abandoned(): boolean {
    return this.#cancellation.cancelled
  }

  async join(call: Call): Promise<ApiResponse> {
    this.#waiting++
    this.#call.deadline = Math.max(this.#call.deadline, call.deadline)
    const release = call.cancellation?.onCancel((reason) => {
      if (--this.#waiting === 0) this.#cancellation.cancel(reason)
    })
    try {
      return await untilCancelled(this.response, call.cancellation)
    } finally {
      release?.()
      call.attempt = this.#call.attempt
      call.sent += this.#call.sent
      call.signature = this.#call.signature
    }
  }
}
