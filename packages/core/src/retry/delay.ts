import type { RetryContext, RetryOptions } from '../call/retry-options.ts'

/** The wait after a failed attempt, in milliseconds. */
export function backoffDelay(options: RetryOptions, context: RetryContext): number {
  const { backoff = 'exponential', delay = 200, maxDelay = 10_000, random = Math.random } = options
  const own = typeof backoff === 'function'
  const { jitter = own ? 'none' : 'full' } = options
  const growth = backoff === 'immediate' ? 0 : backoff === 'constant' ? 1 : 2 ** (context.attempt - 1)
  const ceiling = own ? (options.maxDelay ?? Infinity) : Math.max(maxDelay, options.maxDelay ? 0 : delay)
  const wait = Math.max(0, Math.min(own ? backoff(context) : delay * growth, ceiling)) || 0
  if (jitter === 'none') return wait
  return jitter === 'full' ? wait * random() : (wait * (1 + random())) / 2
}
