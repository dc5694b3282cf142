import { ConnectionError } from '../errors/errors.ts'
import { Cancellation } from '../util/async/cancellation.ts'

const closings = new WeakMap<object, Cancellation>()

/** Ends what outlives its request, a stream or a job, when the client that has `shared` closes. */
export function closingOf(shared: object): Cancellation {
  if (!closings.has(shared)) closings.set(shared, new Cancellation())
  return closings.get(shared)!
}

/** Returns the unsubscriber. Each gets an error of its own, since an error names one call. */
export function endOnClosing(shared: object, ending: Cancellation): () => void {
  return closingOf(shared).onCancel(() => ending.cancel(new ConnectionError('the client was closed')))
}
