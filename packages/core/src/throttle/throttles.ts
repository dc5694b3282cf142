import { assertDefinition } from '../errors/assert.ts'
import { assertOptions, FUNCTION, type Rule, type Rules, TEXT } from '../model/settings/rules.ts'
import type { Quota } from '../plugins/ledger.ts'
import type { Throttle, ThrottleOptions } from '../plugins/throttle.ts'
import { throttleStage } from './stage.ts'

interface RateOptions extends ThrottleOptions {
  /**
   * The longest that a request may take to reach the API, in milliseconds. A request counts from its answer,
   * or from this long after it left, whichever is first. Default: 1,000.
   */
  maxTransit?: number
}

/** The options of `slidingWindow`. */
export interface SlidingWindowOptions extends RateOptions {
  /** The most requests in any one window. */
  limit: number
  /** In milliseconds. */
  window: number
}

/** The options of `tokenBucket`. */
export interface TokenBucketOptions extends RateOptions {
  /** The largest burst. The bucket starts full. */
  capacity: number
  /** The steady rate, which may be a fraction. */
  perSecond: number
}

const COUNT: Rule = ['a whole number from 1', (value) => Number.isInteger(value) && (value as number) >= 1]
const POSITIVE: Rule = ['a positive number', (value) => Number.isFinite(value) && (value as number) > 0]
const TRANSIT: Rule = ['a number of milliseconds', (value) => value === 0 || POSITIVE[1](value)]
const COMMON: Rules = {
  maxWait: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
  name: TEXT,
  key: FUNCTION,
}

/**
 * Allows at most `limit` requests in any `window` milliseconds.
 *
 * @example
 * createClient(blog, { baseUrl, throttle: [slidingWindow({ limit: 100, window: 60_000 })] })
 */
export function slidingWindow(options: SlidingWindowOptions): Throttle {
  assertRate(options, { limit: COUNT, window: POSITIVE }, 'slidingWindow()')
  const { limit, window, maxTransit = 1000, ...common } = options
  return describe({ kind: 'window', limit, window, maxTransit }, common)
}

/**
 * Allows a burst of `capacity` requests, and `perSecond` from then on.
 *
 * @example
 * createClient(blog, { baseUrl, throttle: [tokenBucket({ capacity: 40, perSecond: 2 })] })
 */
export function tokenBucket(options: TokenBucketOptions): Throttle {
  assertRate(options, { capacity: COUNT, perSecond: POSITIVE }, 'tokenBucket()')
  const { capacity, perSecond, maxTransit = 1000, ...common } = options
  return describe({ kind: 'bucket', limit: capacity, perSecond, maxTransit }, common)
}

/**
 * Allows at most `limit` requests in flight. A streamed response is in flight until it ends or is cancelled.
 *
 * @example
 * createClient(blog, { baseUrl, throttle: [concurrency(4, { maxWait: 5000 })] })
 */
export function concurrency(limit: number, options: ThrottleOptions = {}): Throttle {
  assertDefinition(COUNT[1](limit), 'concurrency()', `the limit must be ${COUNT[0]}`)
  assertOptions(options, COMMON, 'concurrency()')
  return describe({ kind: 'concurrency', limit }, { ...options })
}

function assertRate(options: object, required: Rules, place: string): void {
  assertOptions(options, { ...required, ...COMMON, maxTransit: TRANSIT }, place)
  for (const key of Object.keys(required)) {
    assertDefinition((options as Record<string, unknown>)[key], place, `"${key}" is missing`)
  }
}

function describe($quota: Quota, $options: ThrottleOptions): Throttle {
  return { $quota, $options, $stage: throttleStage }
}
