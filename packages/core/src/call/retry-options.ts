import type { ApiResponse } from '../http/response.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** An attempt that failed: with a response, or with an error where none came. */
export interface RetryContext {
  readonly operation: string
  readonly method: string
  /** The attempt that has just ended, counted from 1. */
  readonly attempt: number
  readonly response?: ApiResponse | undefined
  readonly error?: unknown
}

/** When, and how often, a failed attempt is made again. */
export interface RetryOptions {
  /** Counts the first. Default: 3. */
  attempts?: number
  /** How the wait grows, or a function that gives it in milliseconds. Default: `'exponential'`. */
  backoff?: 'exponential' | 'constant' | 'immediate' | ((context: RetryContext) => number)
  /** The first wait, before jitter. Default: 200. */
  delay?: number
  /** The longest wait, unless the API asks for more. Default: 10,000. */
  maxDelay?: number
  /** `'full'` waits from none to all of the delay, `'equal'` from half. Default: full; for a function, none. */
  jitter?: 'full' | 'equal' | 'none'
  /** Default: `Math.random`. */
  random?: () => number
  /** Default: 408, 429, 500, 502, 503 and 504. A 403 that names a rate limit counts as a 429. */
  statuses?: readonly number[]
  /** The methods of the writes that are safe to repeat. Default: PUT and DELETE. */
  methods?: readonly string[]
  /** Says whether an outcome is worth another attempt. `undefined` leaves it to `statuses`. */
  when?: (context: RetryContext) => MaybePromise<boolean | undefined>
}
