import { ConnectionError } from '../../errors/errors.ts'

const closed = (): Error => new ConnectionError('the client is closed', { sent: false })

/** Counts a client's calls, so that closing can wait for them. */
export class InFlight {
  /** Work that makes calls of its own, such as a webhook's handler. Each function returns a promise of its end. */
  readonly #tasks = new Set<() => Promise<void>>()
  #isDraining = false
  #count = 0
  #closing: Promise<void> | undefined
  #onIdle: (() => void) | undefined

  /** Each `enter` needs its `leave`, even one that throws. */
  enter(): void {
    this.#count++
    if (this.#closing) throw closed()
  }

  leave(): void {
    if (--this.#count === 0) this.#onIdle?.()
  }

  /** Keeps the client usable for a task, even once closing has begun. Returns the release. */
  keepOpen(untilEnded: () => Promise<void>): () => void {
    if (this.#isDraining) throw closed()
    this.#tasks.add(untilEnded)
    return () => this.#tasks.delete(untilEnded)
  }

  /** Rejects new tasks. Returns a promise only if some are running, so that otherwise closing begins at once. */
  drain(): Promise<unknown> | undefined {
    this.#isDraining = true
    return this.#tasks.size > 0 ? Promise.all([...this.#tasks].map((untilEnded) => untilEnded())) : undefined
  }

  close(release: () => Promise<unknown>): Promise<void> {
    return (this.#closing ??= new Promise<void>((resolve) => {
      if (this.#count === 0) resolve()
      else this.#onIdle = resolve
    }).then(async () => {
      await release()
    }))
  }
}
