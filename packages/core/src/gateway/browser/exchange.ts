import { callEvent, changedNothing } from '../../call/call.ts'
import type { Emitter } from '../../call/events.ts'
import { ConnectionError } from '../../errors/errors.ts'
import { mergeHeaders } from '../../http/headers.ts'
import { appendQuery, encodePairs } from '../../http/query.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import { STREAM_TYPE } from '../protocol/stream-wire.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { CallState } from './parts.ts'
import { writeBody } from './write-input.ts'

/** One request to the gateway. */
export function gatewayExchange(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  events: Emitter,
  Answer: typeof ApiResponse,
): (request: ApiRequest, call: CallState, until: { readonly signal: AbortSignal }) => Promise<ApiResponse> {
  return async (request, call, { signal }) => {
    const { credentials, mayHaveChanged } = call
    if (signal.aborted) throw signal.reason
    const init: RequestInit = {
      method: request.method,
      headers: mergeHeaders(mergeHeaders({}, request.headers), credentials?.headers),
      body: writeBody(request.body),
      credentials: options.credentials,
      signal,
    }
    const url = appendQuery(request.url, encodePairs(credentials?.query))
    const event = callEvent(request, call.attempt)
    const start = performance.now()
    events.emit('request', event)
    call.mayHaveChanged = true
    let response: ApiResponse
    try {
      const answer = await (options.fetch ?? fetch)(url, init)
      const streams =
        answer.ok &&
        (call.transfer.isFile ||
          (call.transfer.stream && answer.headers.get('content-type')?.startsWith(STREAM_TYPE)))
      const body = (streams && answer.body) || new Uint8Array(await answer.arrayBuffer())
      response = new Answer(answer.status, Object.fromEntries(answer.headers), body, request.url)
    } catch (cause) {
      throw signal.aborted ? signal.reason : new ConnectionError('the gateway cannot be reached', { cause })
    }
    // An answer past the time-out counts for nothing: another attempt may be under way.
    if (signal.aborted) throw signal.reason
    const { status } = response
    if (changedNothing(status)) call.mayHaveChanged = mayHaveChanged
    events.emit('response', { ...event, status, duration: performance.now() - start })
    return response
  }
}
