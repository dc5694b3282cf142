import { assertDefinition } from '../../../errors/assert.ts'
import type { Runner } from '../../../model/runner.ts'
import { LIVE_PATH } from '../../protocol/live-wire.ts'
import type { ServedRoute } from '../route-table.ts'
import type { Narrow } from './narrowing.ts'
import { LiveReader, type LiveReaderOptions } from './reader.ts'

/** `no-transform` keeps compression middleware from holding events back, and the last header does so for nginx. */
export const LIVE_HEADERS: Readonly<Record<string, string>> = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
}

export function assertLivePathFree(routes: readonly ServedRoute[], place: string): void {
  const isFree = !routes.some(({ method, path }) => method === 'GET' && path.toLowerCase() === LIVE_PATH)
  assertDefinition(isFree, place, `"live" needs the route GET ${LIVE_PATH}, which an operation has`)
}

/** A direct client's runner knows its base URLs. */
type Source = Pick<Runner, 'events'> & { readonly links?: { readonly baseUrls: readonly string[] } }

/** Hands a client's invalidations to the open streams of one gateway. */
export class LiveFeed {
  isClosed = false
  readonly #readers = new Set<LiveReader>()
  readonly #unsubscribe: () => void
  /** Nothing is known of the time before the feed began. */
  #changedAt = performance.now()

  constructor({ events, links }: Source, narrow: Narrow) {
    this.#unsubscribe = events.on('invalidate', ({ targets, origin }) => {
      const paths = targets.flatMap((target) => narrow(target, links?.baseUrls ?? []))
      if (paths.length === 0) return
      this.#changedAt = performance.now()
      for (const reader of this.#readers) reader.add(paths, origin)
    })
  }

  open(options: LiveReaderOptions): void {
    const quiet = Math.floor(performance.now() - this.#changedAt)
    const reader: LiveReader = new LiveReader(options, quiet, () => this.#readers.delete(reader))
    this.#readers.add(reader)
  }

  close(): void {
    this.isClosed = true
    this.#unsubscribe()
    for (const reader of this.#readers) reader.end()
  }
}
