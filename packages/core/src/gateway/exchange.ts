import type { Credentials } from '../http/authenticator.ts'
import { callEvent } from '../http/call.ts'
import { Cancellation, sleep, untilCancelled } from '../http/cancellation.ts'
import { ConnectionError, TimeoutError } from '../http/errors.ts'
import type { Emitter } from '../http/events.ts'
import { mergeHeaders } from '../http/headers.ts'
import { appendQuery, encodeQuery } from '../http/query.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse } from '../http/response.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import { writeBody } from './write-input.ts'

/** One call on its way to the gateway. */
export interface GatewayCall {
  readonly options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>
  readonly events: Emitter
  readonly cancellation: Cancellation
  readonly timeout: number | false
  /** How many attempts may end in a connection error. */
  readonly attempts: number
  /** The number of attempts that have begun. */
  attempt: number
  /** Those of them that the gateway turned down in a way that says nothing of cached data. */
  refused: number
}

/** These show that what is cached is out of date, though the write failed. */
const OUTDATED = [404, 409, 410, 412]

/** Sends a request, again after a connection error, and once more with new credentials after a refusal. */
export async function exchange(
  call: GatewayCall,
  request: ApiRequest,
  credentials: Credentials | undefined,
): Promise<ApiResponse> {
  const response = await withRetries(call, request, credentials)
  const renewed = response.ok ? undefined : await credentials?.recover?.(response)
  return renewed ? withRetries(call, request, renewed) : response
}

async function withRetries(
  call: GatewayCall,
  request: ApiRequest,
  credentials: Credentials | undefined,
): Promise<ApiResponse> {
  for (let tries = 1; ; tries++) {
    try {
      return await send(call, request, credentials)
    } catch (error) {
      if (!(error instanceof ConnectionError && tries < call.attempts)) throw error
      const delay = Math.min(100 * 2 ** tries, 5000) * Math.random()
      call.events.emit('retry', { ...callEvent(request, call.attempt), delay, error })
      await sleep(delay, call.cancellation)
    }
  }
}

async function send(
  call: GatewayCall,
  request: ApiRequest,
  credentials: Credentials | undefined,
): Promise<ApiResponse> {
  const { options, events, cancellation, timeout } = call
  if (cancellation.cancelled) throw cancellation.reason
  const limit = new Cancellation()
  const init: RequestInit = {
    method: request.method,
    headers: mergeHeaders(request.headers, credentials?.headers),
    body: writeBody(request.body),
    credentials: options.credentials,
    signal: limit.signal,
  }
  const url = appendQuery(request.url, encodeQuery(credentials?.query ?? {}))
  const release = cancellation.onCancel((reason) => limit.cancel(reason))
  const timer =
    timeout && setTimeout(() => limit.cancel(new TimeoutError(`no answer within ${timeout} ms`)), timeout)
  const event = callEvent(request, ++call.attempt)
  const start = performance.now()
  events.emit('request', event)
  try {
    const answer = await untilCancelled((options.fetch ?? fetch)(url, init), limit)
    const bytes = new Uint8Array(await untilCancelled(answer.arrayBuffer(), limit))
    const { status } = answer
    if (status >= 400 && status < 500 && !OUTDATED.includes(status)) call.refused++
    events.emit('response', { ...event, status, duration: performance.now() - start })
    return new ApiResponse(status, Object.fromEntries(answer.headers), bytes, request.url)
  } catch (cause) {
    throw limit.cancelled ? limit.reason : new ConnectionError('the gateway cannot be reached', { cause })
  } finally {
    clearTimeout(timer || undefined)
    release()
  }
}
