import { detached } from '#platform'
import type { HttpError } from '../../../http/http-errors.ts'
import type { Runner } from '../../../model/runner.ts'
import { Cancellation, sleep } from '../../../util/async/cancellation.ts'
import { ignore } from '../../../util/async/maybe-promise.ts'

const FIRST_WAIT = 1000
const LONGEST_WAIT = 30_000
/** For answers that another try is not likely to change. */
const REFUSED_WAIT = 60_000
/** A connection that lasts this long starts the backoff afresh. */
const STEADY = 10_000

interface Page {
  readonly document?: EventTarget & { readonly hidden: boolean }
}

export const page = globalThis as Page

/**
 * Runs `connect` again and again, while someone listens for `invalidate` and the page is in view. A hidden tab
 * lets go, since a browser has only six connections to a host over HTTP/1.1. Returns the final stop.
 */
export function keepConnected(
  { events }: Runner,
  connect: (connection: Cancellation) => Promise<void>,
): () => void {
  let running: Cancellation | undefined
  let closed = false

  async function run(stop: Cancellation): Promise<void> {
    for (let failures = 0; !stop.cancelled; failures++) {
      const connection = new Cancellation()
      const release = stop.onCancel(() => connection.cancel(undefined))
      const start = Date.now()
      const failure = (await connect(connection).catch((error: unknown) => error)) as
        | Partial<HttpError>
        | undefined
      release()
      connection.cancel(undefined)
      if (Date.now() - start > STEADY) failures = 0
      const wait = [401, 403, 404, 429].includes(failure?.status ?? 0)
        ? REFUSED_WAIT
        : Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT)
      await sleep((wait * (1 + Math.random())) / 2, stop).catch(ignore)
    }
  }

  function update(): void {
    const isWanted = !closed && events.has('invalidate')
    page.document?.[isWanted ? 'addEventListener' : 'removeEventListener']('visibilitychange', update)
    if (!isWanted || page.document?.hidden) {
      running?.cancel(undefined)
      running = undefined
    } else if (!running) void detached(() => run((running = new Cancellation())))
  }

  // Not at once, so that an effect which React takes down and sets up again keeps its connection.
  const on = events.on.bind(events)
  events.on = (name, listener) => {
    const off = on(name, listener)
    queueMicrotask(update)
    return () => {
      off()
      queueMicrotask(update)
    }
  }
  return () => {
    closed = true
    update()
  }
}
