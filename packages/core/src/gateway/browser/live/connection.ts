import { detached } from '#platform'
import type { HttpError } from '../../../http/http-errors.ts'
import type { Runner } from '../../../model/runner.ts'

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

/** Waits, but no longer than until `signal` aborts. `sleep` would bring `Cancellation` into a lite page. */
export function pause(duration: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, signal.aborted ? 0 : duration)
    signal.addEventListener('abort', end)
  })
}

/**
 * Runs `connect` again and again, while someone listens for `invalidate` and the page is in view. A hidden tab
 * lets go, since a browser has only six connections to a host over HTTP/1.1. Returns the final stop.
 */
export function keepConnected(
  { events }: Runner,
  connect: (connection: AbortController) => Promise<void>,
): () => void {
  let running: AbortController | undefined
  let closed = false

  async function run({ signal: stop }: AbortController): Promise<void> {
    let connection: AbortController
    stop.addEventListener('abort', () => connection.abort())
    for (let failures = 0; !stop.aborted; failures++) {
      connection = new AbortController()
      const start = Date.now()
      const failure = (await connect(connection).catch((error: unknown) => error)) as
        | Partial<HttpError>
        | undefined
      connection.abort()
      if (Date.now() - start > STEADY) failures = 0
      const wait = [401, 403, 404, 429].includes(failure?.status ?? 0)
        ? REFUSED_WAIT
        : Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT)
      await pause((wait * (1 + Math.random())) / 2, stop)
    }
  }

  function update(): void {
    const isWanted = !closed && events.has('invalidate')
    page.document?.[isWanted ? 'addEventListener' : 'removeEventListener']('visibilitychange', update)
    if (!isWanted || page.document?.hidden) {
      running?.abort()
      running = undefined
    } else if (!running) void detached(() => run((running = new AbortController())))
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
