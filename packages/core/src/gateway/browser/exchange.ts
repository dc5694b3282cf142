import { callEvent, changedNothing } from '../../call/call.ts'
import type { Emitter } from '../../call/events.ts'
import { ConnectionError } from '../../errors/errors.ts'
import { mergeHeaders } from '../../http/headers.ts'
import { appendQuery, encodeQuery } from '../../http/query.ts'
import { ApiResponse } from '../../http/response.ts'
import type { Exchange } from '../../pipeline/send/attempt.ts'
import { STREAM_TYPE } from '../protocol/stream-wire.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import { writeBody } from './write-input.ts'

/** One request to the gateway. */
export function gatewayExchange(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  events: Emitter,
): Exchange {
  return async (request, call, cancellation) => {
    const { credentials, mayHaveChanged } = call
    const { signal } = cancellation
    if (cancellation.cancelled) throw cancellation.reason
    const init: RequestInit = {
      method: request.method,
      headers: mergeHeaders(mergeHeaders({}, request.headers), credentials?.headers),
      body: writeBody(request.body),
      credentials: options.credentials,
      signal,
    }
    const url = appendQuery(request.url, encodeQuery(credentials?.query ?? {}))
    const event = callEvent(request, call.attempt)
    const start = performance.now()
    events.emit('request', event)
    call.mayHaveChanged = true
    let response: ApiResponse
    try {
      const answer = await (options.fetch ?? fetch)(url, init)
      const streams =
        call.transfer.stream && answer.ok && answer.headers.get('content-type')?.startsWith(STREAM_TYPE)
      const body = (streams && answer.body) || new Uint8Array(await answer.arrayBuffer())
      response = new ApiResponse(answer.status, Object.fromEntries(answer.headers), body, request.url)
    } catch (cause) {
      throw new ConnectionError('the gateway cannot be reached', { cause })
    }
    // An answer past the time-out counts for nothing: another attempt may be under way.
    if (cancellation.cancelled) throw cancellation.reason
    const { status } = response
    if (changedNothing(status)) call.mayHaveChanged = mayHaveChanged
    events.emit('response', { ...event, status, duration: performance.now() - start })
    return response
  }
}
