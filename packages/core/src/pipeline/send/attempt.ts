import type { Call, Handler } from '../../call/call.ts'
import { TimeoutError } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import { Cancellation } from '../../util/async/cancellation.ts'

/** Sends a request and reads its answer. `cancellation` is the attempt's own. */
export type Exchange = (request: ApiRequest, call: Call, cancellation: Cancellation) => Promise<ApiResponse>

/** The last stage: one attempt, redirects included, under its time-out. */
export function attemptStage(exchange: Exchange, timeout: number | false): Handler {
  return (request, call) =>
    new Promise((resolve, reject) => {
      call.attempt++
      const cancellation = new Cancellation()
      const timer = timeout === false ? undefined : setTimeout(timeOut, timeout, cancellation, timeout)
      const cancel = (reason: unknown): void => cancellation.cancel(reason)
      const release = call.cancellation?.onCancel(cancel)
      // Here and not only in the transport, since a user's transport or signer may ignore the signal.
      cancellation.onCancel((error) => {
        clearTimeout(timer)
        release?.()
        reject(error)
      })
      // A failure cancels too, which frees whatever the attempt still holds.
      exchange(request, call, cancellation).then((response) => {
        clearTimeout(timer)
        release?.()
        resolve(response)
      }, cancel)
    })
}

function timeOut(cancellation: Cancellation, timeout: number): void {
  cancellation.cancel(new TimeoutError(`no whole answer within ${timeout} ms`))
}
