import { afterAccepted } from '../call/after-accepted.ts'
import { boundsOf } from '../call/bounds.ts'
import {
  ConnectionError,
  invalidInput,
  JobError,
  locate,
  ThrottleError,
  TimeoutError,
} from '../errors/errors.ts'
import { readRetryAfter } from '../http/headers.ts'
import { HttpError } from '../http/http-errors.ts'
import { unmapped } from '../http/mapped-errors.ts'
import type { ApiResponse } from '../http/response.ts'
import { droppedPaths } from '../model/drops.ts'
import type { JobHost } from '../model/job-host.ts'
import { type Operation, type OperationInput, siteOf } from '../model/operation.ts'
import { passedOn, type RunOptions } from '../model/runner.ts'
import { Cancellation, LONGEST_TIMER, sleep, untilCancelled } from '../util/async/cancellation.ts'
import { type Ask, askerFor, firstRequest, leavesNothingToPoll, type Start } from './ask.ts'
import type { LoosePolling } from './options.ts'

const FIRST_WAIT = 50
const LONGEST_WAIT = 5000

/** Starts a job, and follows it. A write's job is followed without its caller too, for the sake of the caches. */
export async function followJob(
  polling: LoosePolling,
  host: JobHost,
  operation: Operation,
  given: OperationInput,
  options: RunOptions,
): Promise<ApiResponse> {
  const site = siteOf(operation)
  const { onProgress } = given
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw locate(invalidInput('onProgress', 'must be a function'), site)
  const input = { ...given, params: { ...given.params } }
  const bounds = boundsOf(options.signal, host.deadline)
  const caller = bounds.cancellation ?? new Cancellation()
  const report = (state: unknown): void => {
    try {
      if (!caller.cancelled && polling.status) onProgress?.(state)
    } catch (error) {
      caller.cancel(error)
    }
  }
  let isAccepted = false
  try {
    const answer = await host.send(firstRequest(polling, operation), input, { ...options, cache: false })
    // `$send` may ask for a refusal or a redirect as it is.
    if (!answer.ok) return answer
    isAccepted = true
    if (!polling.accepted && hasEnded(polling, answer)) return declared(polling, answer)
    if (leavesNothingToPoll(polling, operation, answer)) return answer
    options.onAccepted?.()
    if (!polling.accepted && answer.data !== undefined) report(answer.data)
    const start = { host, operation, input, answer }
    return await untilCancelled(untilEnded(polling, start, options, caller, report), caller)
  } catch (error) {
    if (!isAccepted || operation.isRead) throw locate(error, site)
    // A gateway describes the error that `mapError` has replaced.
    if (unmapped(error) !== error) afterAccepted(unmapped(error))
    throw locate(afterAccepted(error), site)
  } finally {
    bounds.release()
  }
}

async function untilEnded(
  polling: LoosePolling,
  start: Start,
  options: RunOptions,
  caller: Cancellation,
  report: (state: unknown) => void,
): Promise<ApiResponse> {
  const { host, operation, input, answer } = start
  const { interval, deadline = 600_000 } = polling
  const dropped = droppedPaths(operation, input)
  const ending = new Cancellation()
  const release = host.hold(ending)
  const late = (): void => ending.cancel(new TimeoutError(`the job did not end within ${deadline} ms`))
  const timer = deadline === false ? undefined : setTimeout(late, deadline)
  if (dropped.length === 0) caller.onCancel((reason) => ending.cancel(reason))
  const asking: RunOptions = { ...passedOn(options), signal: ending.signal, cache: false, deadline: false }
  try {
    const ask = askerFor(polling, start)
    let asked = readRetryAfter(answer.headers)
    for (let polls = 0; ; polls++) {
      const usual = interval ?? Math.min(FIRST_WAIT * 1.5 ** polls, LONGEST_WAIT)
      // A Retry-After of 0 must not make a busy loop.
      await sleep(Math.min(asked || usual, LONGEST_TIMER), ending)
      const { response, retryAfter } = await askPatiently(ask, asking)
      if (response && hasEnded(polling, response)) return declared(polling, response)
      if (response?.data !== undefined) report(response.data)
      asked = retryAfter
    }
  } finally {
    clearTimeout(timer)
    // A tab that has stopped waiting must hear of it as the others do.
    await release(dropped, caller.cancelled ? undefined : options.origin)
  }
}

/** The job goes on while its API cannot be asked, so an outage does not end the wait. */
async function askPatiently(
  ask: Ask,
  options: RunOptions,
): Promise<{ response?: ApiResponse; retryAfter: number | undefined }> {
  try {
    const response = await ask(options)
    return { response, retryAfter: readRetryAfter(response.headers) }
  } catch (thrown) {
    const error = unmapped(thrown)
    if (options.signal?.aborted) throw thrown
    if (error instanceof ConnectionError || error instanceof TimeoutError) return { retryAfter: undefined }
    // Not a 500, by which some APIs say that the job has failed.
    const isPassing = error instanceof HttpError && [408, 429, 502, 503, 504].includes(error.status)
    if (isPassing || error instanceof ThrottleError) return { retryAfter: error.retryAfter }
    throw thrown
  }
}

function declared({ status }: LoosePolling, response: ApiResponse): ApiResponse {
  return status ? response : Object.assign(response, { data: undefined })
}

/** Throws where it has ended badly. */
function hasEnded({ done, failed }: LoosePolling, { status, data }: ApiResponse): boolean {
  if (data !== undefined && failed?.(data)) throw new JobError('the job failed', data)
  return done ? data !== undefined && done(data) : status !== 202
}
