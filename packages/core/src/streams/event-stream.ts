import { type ErrorSite, InputError, locate } from '../errors/errors.ts'
import type { EventStream } from '../model/event-stream.ts'
import { type Cancellation, followSignal, untilCancelled } from '../util/async/cancellation.ts'
import { ignore } from '../util/async/maybe-promise.ts'

interface Lifetime {
  readonly site: ErrorSite
  readonly signal: AbortSignal | undefined
  /** Cancelled when the stream ends: with its error, or with `undefined`. */
  readonly ending: Cancellation
  /** Runs once, however the stream ends, and before the loop does. */
  readonly finish: (error: unknown) => Promise<void> | void
}

const DONE = { done: true, value: undefined } as const

/** Not a generator, whose `return` does nothing before the first event and waits behind a pending one. */
export function toEventStream<Event>(
  source: AsyncIterator<Event>,
  { site, signal, ending, finish }: Lifetime,
): EventStream<Event> {
  const unfollow = signal && followSignal(signal, ending)
  const finished = new Promise<unknown>((resolve) => ending.onCancel(resolve)).then((reason) => {
    unfollow?.()
    return finish(locate(reason, site))
  })
  // No one may be reading.
  finished.catch(ignore)
  const close = (): Promise<void> => {
    ending.cancel(undefined)
    return finished
  }
  const iterator: AsyncIterator<Event> = {
    async next() {
      try {
        const next = ending.cancelled ? DONE : await untilCancelled(source.next(), ending)
        if (!next.done) return next
      } catch (error) {
        ending.cancel(error)
      }
      await close()
      if (ending.reason !== undefined) throw ending.reason
      return DONE
    },
    return: () => close().then(() => DONE),
  }
  let isTaken = false
  return {
    close,
    [Symbol.asyncIterator]() {
      // A second loop would see some of the events or none, and take that for all of them.
      if (isTaken) throw locate(new InputError('a stream can be read once; call the endpoint again'), site)
      isTaken = true
      return iterator
    },
  }
}
