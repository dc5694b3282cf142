import { ThrottleError } from '../errors/errors.ts'
import type { Delay, Limit } from '../plugins/ledger.ts'

export interface NamedLimit extends Limit {
  /** For errors: without the key. */
  readonly label: string
}

/** How long one attempt is willing to wait. Times are on the clock of `performance.now()`. */
export interface Patience {
  /** When its `maxWait` is over. */
  readonly until: number
  readonly deadline: number
  readonly longestPause: number
}

/** The error for a delay that is already known to be too long. */
export function refusalOf(limit: NamedLimit, delay: Delay, patience: Patience): ThrottleError | undefined {
  if (delay.pause > patience.longestPause) return noSlot(limit, delay, 'limits.retryAfter')
  if (!delay.wait) return undefined
  // In whole milliseconds, as timers are: a wait of just `maxWait` is allowed.
  const readyAt = performance.now() + delay.wait - 1
  if (readyAt >= patience.until) return noSlot(limit, delay, 'maxWait')
  return readyAt >= patience.deadline ? noSlot(limit, delay, 'deadline') : undefined
}

export function noSlot({ label }: NamedLimit, { wait, pause }: Delay, setting: string): ThrottleError {
  const retryAfter = wait ? Math.ceil(wait) : undefined
  const state = pause > 0 ? 'is paused by the API' : 'has no slot'
  const time = retryAfter ? ` for ${retryAfter} ms` : ''
  return new ThrottleError(`the throttle ${label} ${state}${time}, and "${setting}" allows no more waiting`, {
    retryAfter,
  })
}
