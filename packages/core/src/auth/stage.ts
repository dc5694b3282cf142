import type { Authenticator } from '../call/authenticator.ts'
import type { Call, Handler } from '../call/call.ts'
import { AuthError, TimeoutError } from '../errors/errors.ts'
import { type ApiRequest, isReplayable } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import { untilCancelled, withinTime } from '../util/async/cancellation.ts'
import { isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'

/** Gets the call's credentials, and sends the request once more if they can be renewed after a refusal. */
export function credentialsStage(
  next: Handler,
  authenticator: Authenticator,
  timeout: number | false,
): Handler {
  function ask<T>(call: Call, question: () => MaybePromise<T>): MaybePromise<T> {
    let answer: MaybePromise<T>
    try {
      answer = question()
    } catch (error) {
      throw toAuthError(error)
    }
    if (!isPromise(answer)) return answer
    const typed = Promise.resolve(answer).catch((error: unknown) => Promise.reject(toAuthError(error)))
    const late = (): TimeoutError => new TimeoutError(`no credentials within ${timeout} ms`)
    return withinTime(untilCancelled(typed, call.cancellation), timeout, late)
  }

  async function send(
    request: ApiRequest,
    call: Call,
    asked: ReturnType<Authenticator['authenticate']>,
  ): Promise<ApiResponse> {
    const credentials = isPromise(asked) ? await asked : asked
    call.credentials = credentials ?? {}
    const response = await next(request, call)
    if (response.status < 400 || !credentials?.recover) return response
    // Another origin never saw the credentials, and its challenge must not be answered.
    if (originOf(response.url) !== originOf(request.url)) return response
    const renewed = await ask(call, () => credentials.recover?.(response))
    // The renewal still serves the caller's next try.
    if (!renewed || call.carriedOut || !isReplayable(request.body)) return response
    call.credentials = renewed
    return next(request, call)
  }

  return (request, call) => {
    try {
      const asked = ask(call, () => authenticator.authenticate(call.context()))
      if (isPromise(asked) || asked?.recover) return send(request, call, asked)
      // Credentials that cannot be renewed need no look at the answer, and so no further promise.
      call.credentials = asked ?? {}
      return next(request, call)
    } catch (error) {
      return Promise.reject(error)
    }
  }
}

function originOf(url: string): string | undefined {
  return /^\w+:\/\/[^/]*/.exec(url)?.[0]
}

/** Always a new error: one failed renewal reaches many calls, and each names its own operation. */
function toAuthError(error: unknown): AuthError {
  if (error instanceof AuthError && error.operation === undefined) {
    const copy = new AuthError(error.message, error.cause === undefined ? undefined : { cause: error.cause })
    // A subclass keeps its type and its fields.
    return Object.assign(
      Object.setPrototypeOf(copy, Object.getPrototypeOf(error) as object) as AuthError,
      error,
    )
  }
  return new AuthError('the credentials could not be had', { cause: error })
}
