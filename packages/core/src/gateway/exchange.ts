import { type Call, callEvent, changedNothing, type Handler } from '../http/call.ts'
import { Cancellation, untilCancelled } from '../http/cancellation.ts'
import { ConnectionError, TimeoutError } from '../http/errors.ts'
import type { Emitter } from '../http/events.ts'
import { mergeHeaders } from '../http/headers.ts'
import { appendQuery, encodeQuery } from '../http/query.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse } from '../http/response.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import { writeBody } from './write-input.ts'

/** The last stage: one attempt to reach the gateway, under its time-out. */
export function exchangeStage(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  events: Emitter,
  timeout: number | false,
): Handler {
  return async (request: ApiRequest, call: Call) => {
    const { cancellation, credentials, mayHaveChanged } = call
    if (cancellation?.cancelled) throw cancellation.reason
    const limit = new Cancellation()
    const init: RequestInit = {
      method: request.method,
      headers: mergeHeaders(request.headers, credentials?.headers),
      body: writeBody(request.body),
      credentials: options.credentials,
      signal: limit.signal,
    }
    const url = appendQuery(request.url, encodeQuery(credentials?.query ?? {}))
    const release = cancellation?.onCancel((reason) => limit.cancel(reason))
    const timer =
      timeout && setTimeout(() => limit.cancel(new TimeoutError(`no answer within ${timeout} ms`)), timeout)
    const event = callEvent(request, ++call.attempt)
    const start = performance.now()
    events.emit('request', event)
    call.mayHaveChanged = true
    try {
      const answer = await untilCancelled((options.fetch ?? fetch)(url, init), limit)
      const bytes = new Uint8Array(await untilCancelled(answer.arrayBuffer(), limit))
      const { status } = answer
      if (changedNothing(status)) call.mayHaveChanged = mayHaveChanged
      events.emit('response', { ...event, status, duration: performance.now() - start })
      return new ApiResponse(status, Object.fromEntries(answer.headers), bytes, request.url)
    } catch (cause) {
      throw limit.cancelled ? limit.reason : new ConnectionError('the gateway cannot be reached', { cause })
    } finally {
      clearTimeout(timer || undefined)
      release?.()
    }
  }
}
