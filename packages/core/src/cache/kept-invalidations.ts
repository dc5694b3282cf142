import { ROOT_STAMP } from './store.ts'

const RETRY_DELAY = 500
/** Past this many, one invalidation of everything takes their place. */
const MOST_KEPT = 1000

/** Invalidations that did not reach the store. They are tried again, and until then their paths are not served. */
export class KeptInvalidations {
  readonly #deliver: (stampKeys: readonly string[]) => Promise<boolean>
  /** Each with the number of the failure, so that a delivery that began before a failure does not clear it. */
  readonly #kept = new Map<string, number>()
  #failures = 0
  #timer: ReturnType<typeof setTimeout> | undefined
  #closed = false

  constructor(deliver: (stampKeys: readonly string[]) => Promise<boolean>) {
    this.#deliver = deliver
  }

  coversAny(stampKeys: readonly string[]): boolean {
    return this.#kept.size > 0 && stampKeys.some((stampKey) => this.#kept.has(stampKey))
  }

  async send(stampKeys: readonly string[]): Promise<void> {
    const failuresBefore = this.#failures
    if (await this.#deliver(stampKeys)) {
      for (const stampKey of stampKeys)
        if (this.#kept.get(stampKey)! <= failuresBefore) this.#kept.delete(stampKey)
    } else {
      this.#failures++
      for (const stampKey of stampKeys) this.#kept.set(stampKey, this.#failures)
      if (this.#kept.size > MOST_KEPT) {
        this.#kept.clear()
        this.#kept.set(ROOT_STAMP, this.#failures)
      }
    }
    if (this.#kept.size > 0 && !this.#closed) this.#scheduleRetry()
  }

  /** Makes a last try. */
  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#timer)
    await this.#retry()
  }

  #scheduleRetry(): void {
    this.#timer ??= setTimeout(() => void this.#retry(), RETRY_DELAY)
    // An unreachable store must not keep a script from ending.
    ;(this.#timer as { unref?: () => void }).unref?.()
  }

  async #retry(): Promise<void> {
    this.#timer = undefined
    if (this.#kept.size > 0) await this.send([...this.#kept.keys()])
  }
}
