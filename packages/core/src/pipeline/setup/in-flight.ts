import { ConnectionError } from '../../errors/errors.ts'

/** Counts a client's calls, so that closing can wait for them. */
export class InFlight {
  #count = 0
  #closing: Promise<void> | undefined
  #onIdle: (() => void) | undefined

  /** Each `enter` needs its `leave`, even one that throws. */
  enter(): void {
    this.#count++
    if (this.#closing) throw new ConnectionError('the client is closed', { sent: false })
  }

  leave(): void {
    if (--this.#count === 0) this.#onIdle?.()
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
