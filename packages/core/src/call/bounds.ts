import { invalidInput, TimeoutError } from '../errors/errors.ts'
import { Cancellation, followSignal } from '../util/async/cancellation.ts'
import { ignore } from '../util/async/maybe-promise.ts'

/** What can end a call early: the caller's signal, and the deadline. */
export interface CallBounds {
  readonly cancellation: Cancellation | undefined
  /** On the clock of `performance.now()`. */
  readonly endsAt: number
  /** Frees the timer and the signal's listener. */
  readonly release: () => void
}

const UNBOUNDED: CallBounds = { cancellation: undefined, endsAt: Infinity, release: ignore }

export function boundsOf(signal: AbortSignal | undefined, deadline: number | false | undefined): CallBounds {
  if (!signal && !deadline) return UNBOUNDED
  if (signal && typeof signal.aborted !== 'boolean') throw invalidInput('signal', 'must be an AbortSignal')
  const cancellation = new Cancellation()
  const unfollow = signal && followSignal(signal, cancellation)
  const late = (): void =>
    cancellation.cancel(new TimeoutError(`the call did not end within its deadline of ${deadline} ms`))
  const timer = deadline ? setTimeout(late, deadline) : undefined
  return {
    cancellation,
    endsAt: deadline ? performance.now() + deadline : Infinity,
    release() {
      unfollow?.()
      clearTimeout(timer)
    },
  }
}
