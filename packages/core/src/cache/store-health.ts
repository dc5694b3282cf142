import { detached } from '#platform'
import { TimeoutError } from '../errors/errors.ts'
import { withinTime } from '../util/async/cancellation.ts'
import { ROOT_STAMP } from './store.ts'

const PROBE_DELAY = 500
/** Past this many, one invalidation of everything takes their place. */
const MOST_KEPT = 1000
/** No entry depends on it. */
const PROBE = ['probe']

interface WatchedStore {
  readonly timeout: number
  replace(stampKeys: readonly string[]): Promise<unknown>
  read(stampKeys: readonly string[]): Promise<unknown>
  onDown(error: unknown): void
  /** `wasOwed` says whether the store lacked any invalidation during the outage. */
  onUp(wasOwed: boolean): void
}

/** Knows whether a store can be trusted, and keeps the invalidations that it is owed. */
export class StoreHealth {
  /** From a failure until the store has all that it is owed, and answers in time again. */
  down = false
  /** Whether the store has ever answered. */
  answered = false
  /** Counts the errors and new connections. Keyv reports some failures in no other way. */
  losses = 0
  readonly #store: WatchedStore
  readonly #kept = new Set<string>()
  #wasOwed = false
  #failures = 0
  #timer: ReturnType<typeof setTimeout> | undefined
  #closed = false

  constructor(store: WatchedStore) {
    this.#store = store
  }

  /** After an error or a new connection the store may hold an old snapshot, so nothing in it counts. */
  readonly lost = (error: unknown): void => {
    this.losses++
    this.#fail(error, [ROOT_STAMP])
  }

  /** The result of `work`, or `undefined` where it fails or is late, in which case `stampKeys` are kept. */
  async attempt<T>(work: Promise<T>, stampKeys: readonly string[] = []): Promise<T | undefined> {
    const losses = this.losses
    const { timeout } = this.#store
    // Also past the deadline. Mere slowness loses no data, and so leaves the entries alone.
    work.then(() => (this.answered = true), this.lost)
    try {
      const late = (): Error => new TimeoutError(`the cache store did not answer within ${timeout} ms`)
      const result = await withinTime(work, timeout, late)
      // Keyv reports some failures only by an event. The root stamp then stands in for `stampKeys`.
      return losses === this.losses ? result : undefined
    } catch (error) {
      this.#fail(error, stampKeys)
      return undefined
    }
  }

  /** Makes a last try. */
  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#timer)
    if (this.#kept.size > 0) await this.#recover()
  }

  #fail(error: unknown, stampKeys: readonly string[]): void {
    const wasUp = !this.down
    this.down = true
    this.#failures++
    for (const stampKey of stampKeys) this.#kept.add(this.#kept.size < MOST_KEPT ? stampKey : ROOT_STAMP)
    // The outage is no one caller's, and the store's connection may have been opened during any request.
    detached(() => {
      this.#schedule()
      if (wasUp) this.#store.onDown(error)
    })
  }

  #schedule(): void {
    if (this.#closed || !this.down) return
    this.#timer ??= setTimeout(() => void this.#probe(), PROBE_DELAY)
    // An unreachable store must not keep a script from ending.
    ;(this.#timer as { unref?: () => void }).unref?.()
  }

  async #probe(): Promise<void> {
    await this.#recover()
    this.#timer = undefined
    this.#schedule()
  }

  async #recover(): Promise<void> {
    const store = this.#store
    const kept = this.#kept
    // One small write first, since all that is sent to a store that hangs piles up.
    let hangs = true
    const takesWrites = await this.attempt(store.replace(PROBE).finally(() => (hangs = false)))
    if (hangs) return
    const failures = this.#failures
    // Also to a store that refuses writes, which may still delete the stamps.
    await this.attempt(store.replace(kept.has(ROOT_STAMP) ? [ROOT_STAMP] : [...kept]))
    if (!takesWrites) return
    // A failure meanwhile may have kept something that this delivery came too early for.
    if (failures !== this.#failures) return
    this.#wasOwed ||= kept.size > 0
    kept.clear()
    await this.attempt(store.read(PROBE))
    if (failures !== this.#failures || !this.down) return
    this.down = false
    const wasOwed = this.#wasOwed
    this.#wasOwed = false
    store.onUp(wasOwed)
  }
}
