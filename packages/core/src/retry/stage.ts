import { type Call, callEvent, type Handler } from '../call/call.ts'
import type { Emitter } from '../call/events.ts'
import type { RetryContext, RetryOptions } from '../call/retry-options.ts'
import { ConnectionError, locate, ThrottleError, TimeoutError } from '../errors/errors.ts'
import { askedWait, isRateLimited } from '../http/rate-limit.ts'
import { type ApiRequest, isReplayable } from '../http/request.ts'
import { ApiResponse, NO_BYTES } from '../http/response.ts'
import { LONGEST_TIMER, sleep, untilCancelled } from '../util/async/cancellation.ts'
import { discardStream } from '../util/async/streams.ts'
import { backoffDelay } from './delay.ts'

interface RetryPolicy extends RetryOptions {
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

  const isPassing = ({ status, headers }: ApiResponse): boolean =>
    statuses.includes(status) || (isRateLimited(status, headers) && statuses.includes(429))

  /** The wait before the next attempt, or `undefined` where there is to be none. */
  async function delayAfter(context: RetryContext, call: Call): Promise<number | undefined> {
    const { response } = context
    const verdict = when && (await untilCancelled(Promise.resolve(when(context)), call.cancellation))
    if (!(verdict ?? (!response || isPassing(response)))) return undefined
    const asked = (response && askedWait(response.status, response.headers)) ?? 0
    const delay = Math.min(Math.max(asked, backoffDelay(policy, context)), LONGEST_TIMER)
    // The API's own answer says more than a time-out at the end of a useless wait.
    return asked > policy.longestRetryAfter || performance.now() + delay >= call.deadline ? undefined : delay
  }

  async function retry(request: ApiRequest, call: Call, first: Outcome): Promise<ApiResponse> {
    let outcome = first
    let wasSent = false
    for (let attempt = 1; attempt < attempts && mayRepeat(policy, request, call, outcome); attempt++) {
      const { response, error } = outcome
      const context = { operation: request.operation, method: request.method, attempt, response, error }
      const delay = await delayAfter(context, call).catch((failure: unknown) => {
        discardStream(response?.body)
        throw failure
      })
      if (delay === undefined) break

      discardStream(response?.body)
      wasSent ||= !neverLeft(error)
      if (request.method === 'DELETE' && !policy.isRead)
        call.mayHaveDeleted ||= response ? response.isServerError : !neverLeft(error)
      const event = { ...callEvent(request, call.attempt), delay, status: response?.status }
      events.emit('retry', { ...event, error: locate(error, request) })
      if (delay > 0) await sleep(delay, call.cancellation)
      const earlier = outcome
      outcome = await next(request, call).then(
        (answer): Outcome => ({ response: answer }),
        (failure: unknown) => ({ error: failure }),
      )
      if (outcome.response && findsItDeleted(call, outcome.response)) return deleted(outcome.response)
      // A ThrottleError would say that nothing was sent.
      if (outcome.error instanceof ThrottleError && !response?.body) {
        outcome = earlier
        break
      }
    }
    const { response, error } = outcome
    if (response) return response
    // `sent` speaks for the whole call.
    if (wasSent && neverLeft(error)) Object.assign(error, { sent: true })
    throw error
  }

  // The usual answer passes without entering the loop.
  return (request, call) =>
    next(request, call).then(
      (response) => {
        // After a renewal of the credentials, this is no longer the call's first attempt.
        if (findsItDeleted(call, response)) return deleted(response)
        return when || isPassing(response) ? retry(request, call, { response }) : response
      },
      (error: unknown) => retry(request, call, { error }),
    )
}

function findsItDeleted({ mayHaveDeleted }: Call, { status }: ApiResponse): boolean {
  return mayHaveDeleted === true && (status === 404 || status === 410)
}

/** Stands in for the answer that was lost. */
function deleted({ url }: ApiResponse): ApiResponse {
  return new ApiResponse(204, {}, NO_BYTES, url)
}

function neverLeft(error: unknown): error is ConnectionError & { sent: false } {
  return error instanceof ConnectionError && !error.sent
}

function mayRepeat(
  policy: RetryPolicy,
  request: ApiRequest,
  call: Call,
  { response, error }: Outcome,
): boolean {
  if (call.cancellation?.cancelled || !isReplayable(request.body)) return false
  if (neverLeft(error)) return true
  if (!response && !(error instanceof ConnectionError || error instanceof TimeoutError)) return false
  const { isRead, idempotencyHeader, methods = METHODS } = policy
  return (
    isRead ||
    Boolean(request.headers[idempotencyHeader]) ||
    methods.some((method) => method.toUpperCase() === request.method)
  )
}
