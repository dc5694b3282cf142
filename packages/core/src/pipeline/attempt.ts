import { type Call, callEvent, changedNothing, type Handler } from '../http/call.ts'
import { Cancellation } from '../http/cancellation.ts'
import { ConnectionError, TimeoutError } from '../http/errors.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse, NO_BYTES } from '../http/response.ts'
import { isPromise } from '../http/values.ts'
import { OutgoingRequest } from '../transport/outgoing.ts'
import { isOn } from './address.ts'
import type { Resolved } from './resolve-settings.ts'
import type { Shared } from './shared.ts'
import { toWire, withoutSecretHeaders } from './wire.ts'

const READING = { stream: false, maxBodySize: 64 * 1024 * 1024 }

/** The last stage: one attempt, under its time-out. */
export function attemptStage({ transport, events, trustedOrigins }: Shared, { timeout }: Resolved): Handler {
  async function exchange(request: ApiRequest, call: Call, cancellation: Cancellation): Promise<ApiResponse> {
    const wiring = trustedOrigins.some((origin) => isOn(origin, request.url))
      ? toWire(request, call.credentials)
      : toWire({ ...request, headers: withoutSecretHeaders(request.headers) }, undefined)
    const wire = isPromise(wiring) ? await wiring : wiring
    if (cancellation.cancelled) throw cancellation.reason

    const { attempt, mayHaveChanged } = call
    if (events.has('request')) events.emit('request', callEvent(request, attempt))
    const startedAt = events.has('response') ? performance.now() : undefined
    call.mayHaveChanged = true
    try {
      const {
        status,
        headers = {},
        body,
      } = await transport.send(new OutgoingRequest(request, wire, READING, cancellation))
      if (changedNothing(status)) call.mayHaveChanged = mayHaveChanged
      if (startedAt !== undefined) {
        events.emit('response', {
          ...callEvent(request, attempt),
          status,
          duration: performance.now() - startedAt,
        })
      }
      return new ApiResponse(status, headers, (body as Uint8Array | undefined) ?? NO_BYTES, request.url)
    } catch (error) {
      if (error instanceof ConnectionError && !error.sent) call.mayHaveChanged = mayHaveChanged
      throw error
    }
  }

  return (request, call) =>
    new Promise((resolve, reject) => {
      call.attempt++
      const cancellation = new Cancellation()
      const timer = timeout === false ? undefined : setTimeout(timeOut, timeout, cancellation, timeout)
      const release = call.cancellation?.onCancel((reason) => cancellation.cancel(reason))
      const fail = (error: unknown): void => {
        clearTimeout(timer)
        release?.()
        reject(error)
      }
      // Here and not only in the transport, since a user's transport or signer may ignore the signal.
      cancellation.onCancel(fail)
      exchange(request, call, cancellation).then((response) => {
        clearTimeout(timer)
        release?.()
        resolve(response)
      }, fail)
    })
}

function timeOut(cancellation: Cancellation, timeout: number): void {
  cancellation.cancel(new TimeoutError(`no whole answer within ${timeout} ms`))
}
