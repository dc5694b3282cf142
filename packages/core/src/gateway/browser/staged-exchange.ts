import { type Call, callEvent } from '../../call/call.ts'
import type { Emitter } from '../../call/events.ts'
import { mergeHeaders } from '../../http/headers.ts'
import { appendQuery, encodePairs } from '../../http/query.ts'
import type { ApiRequest } from '../../http/request.ts'
import { ApiResponse } from '../../http/response.ts'
import { UPLOAD_TYPE } from '../protocol/file-wire.ts'
import { STREAM_TYPE } from '../protocol/stream-wire.ts'
import { exchange } from './exchange.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { CallState } from './parts.ts'
import { writeBody } from './write-input.ts'

type StagedCall = CallState &
  Pick<Call, 'attempt' | 'credentials' | 'sent' | 'carriedOut'> & {
    readonly transfer: Call['transfer'] & { isFile?: boolean }
  }

/** An exchange with credentials, the events `request` and `response`, and answers that stream. */
export function stagedExchange(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  events: Emitter,
): (request: ApiRequest, call: StagedCall, until: { readonly signal: AbortSignal }) => Promise<ApiResponse> {
  return async (request, call, { signal }) => {
    const { credentials, transfer } = call
    if (signal.aborted) throw signal.reason
    const headers = mergeHeaders(mergeHeaders({}, request.headers), credentials?.headers)
    // Only `fetch` sees this address, so that no answer holds a credential.
    const url = appendQuery(request.url, encodePairs(credentials?.query))
    const event = callEvent(request, call.attempt)
    let start = 0
    const send = (address: string, init: RequestInit): Promise<Response> => {
      start = performance.now()
      call.sent++
      events.emit('request', event)
      return (options.fetch ?? fetch)(address, init)
    }
    const { body } = request
    const response = await exchange(
      { credentials: options.credentials, fetch: send },
      { ...request, url, headers },
      body instanceof Blob && body.type === UPLOAD_TYPE ? body : writeBody(body),
      call,
      signal,
      async (answer) => {
        const streams =
          transfer.isFile || (transfer.stream && answer.headers.get('content-type')?.startsWith(STREAM_TYPE))
        const content =
          (answer.ok && streams ? answer.body : null) ?? new Uint8Array(await answer.arrayBuffer())
        return new ApiResponse(
          answer.status,
          Object.fromEntries(answer.headers),
          content,
          answer.ok ? request.url : event.url,
        )
      },
    )
    // A gateway starts a stream once the API has accepted the request.
    if (transfer.stream && response.body) call.carriedOut = true
    events.emit('response', { ...event, status: response.status, duration: performance.now() - start })
    return response
  }
}
