import { type Call, callEvent, type Handler } from '../http/call.ts'
import { LONGEST_TIMER, sleep, untilCancelled } from '../http/cancellation.ts'
import { ConnectionError, locate, TimeoutError } from '../http/errors.ts'
import type { Emitter } from '../http/events.ts'
import { readRetryAfter } from '../http/headers.ts'
import { type ApiRequest, isReplayable } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import type { RetryContext, RetryOptions } from '../http/retry-options.ts'
import { backoffDelay } from './delay.ts'

export interface RetryPolicy extends RetryOptions {
  /** A read is safe to repeat whatever its method. */
  readonly isRead: boolean
  readonly idempotencyHeader: string
  readonly longestRetryAfter: number
}

const STATUSES = [408, 429, 500, 502, 503, 504]
const METHODS = ['PUT', 'DELETE']

type Outcome = Pick<RetryContext, 'response' | 'error'>

export function retryStage(next: Handler, policy: RetryPolicy, events: Emitter): Handler {
  const { attempts = 3, statuses = STATUSES, when } = policy

  async function retry(request: ApiRequest, call: Call, first: Outcome): Promise<ApiResponse> {
    let outcome = first
    for (let attempt = 1; attempt < attempts; attempt++) {
      const { response, error } = outcome
      const context = { operation: request.operation, method: request.method, attempt, response, error }
      if (!mayRepeat(policy, request, call, outcome)) break
      const verdict = when && (await untilCancelled(Promise.resolve(when(context)), call.cancellation))
      if (!(verdict ?? (!response || statuses.includes(response.status)))) break
      const asked = (response && readRetryAfter(response.headers)) ?? 0
      const delay = Math.min(Math.max(asked, backoffDelay(policy, context)), LONGEST_TIMER)
      // The API's own answer says more than a time-out at the end of a useless wait.
      if (asked > policy.longestRetryAfter || performance.now() + delay >= call.deadline) break

      await response?.body?.cancel()
      const event = { ...callEvent(request, call.attempt), delay, status: response?.status }
      events.emit('retry', { ...event, error: locate(error, request) })
      if (delay > 0) await sleep(delay, call.cancellation)
      outcome = await next(request, call).then(
        (answer) => ({ response: answer }),
        (failure: unknown) => ({ error: failure }),
      )
    }
    if (outcome.response) return outcome.response
    throw outcome.error
  }

  // The usual answer passes without entering the loop.
  return (request, call) =>
    next(request, call).then(
      (response) =>
        when || statuses.includes(response.status) ? retry(request, call, { response }) : response,
      (error: unknown) => retry(request, call, { error }),
    )
}

function mayRepeat(
  policy: RetryPolicy,
  request: ApiRequest,
  call: Call,
  { response, error }: Outcome,
): boolean {
  if (call.cancellation?.cancelled || !isReplayable(request.body)) return false
  if (error instanceof ConnectionError && !error.sent) return true
  if (!response && !(error instanceof ConnectionError || error instanceof TimeoutError)) return false
  const { isRead, idempotencyHeader, methods = METHODS } = policy
  return (
    isRead ||
    Boolean(request.headers[idempotencyHeader]) ||
    methods.some((method) => method.toUpperCase() === request.method)
  )
}
