import { randomUUID } from 'node:crypto'
import { invalidateEvent } from '../call/events.ts'
import { type PathTarget, uniqueTargets } from '../paths/targets.ts'
import type { Member } from '../plugins/coordinator.ts'
import type { Link } from './link.ts'
import { invalidationChannel, readMessage, writeMessage } from './message.ts'

const EVERYTHING: readonly PathTarget[] = [{ path: '/', exact: false }]
/** Past this many, one invalidation of everything takes their place. */
const MOST_KEPT = 1000

/** Carries one client's invalidations to the other clients of its API, and theirs to it. */
export class Invalidations {
  readonly #link: Link
  readonly #channel: string
  readonly #member: Member
  readonly #id = randomUUID()
  #kept: readonly PathTarget[] = []

  constructor(link: Link, prefix: string, member: Member) {
    this.#link = link
    this.#channel = invalidationChannel(prefix)
    this.#member = member
  }

  async publish(targets: readonly PathTarget[], origin?: string): Promise<void> {
    const message = writeMessage({ api: this.#member.api, sender: this.#id, targets, origin })
    try {
      await this.#link.publish(this.#channel, message)
    } catch {
      if (this.#kept === EVERYTHING) return
      const kept = uniqueTargets([...this.#kept, ...targets])
      this.#kept = kept.length > MOST_KEPT ? EVERYTHING : kept
    }
  }

  receive(text: string): void {
    const message = readMessage(text)
    if (message?.api === this.#member.api && message.sender !== this.#id) {
      void this.#apply(message.targets, message.origin)
    }
  }

  /** The subscription has just begun, and anything may have been written before it. */
  catchUp(afterOutage: boolean): void {
    void (afterOutage ? this.#apply(EVERYTHING) : this.#member.drop?.(EVERYTHING))
    const kept = this.#kept
    this.#kept = []
    if (kept.length > 0) void this.publish(kept)
  }

  /** While a shared store lacked this client's invalidations, any listener may have fetched old data from it. */
  announceEverything(): void {
    this.#member.events.emit('invalidate', invalidateEvent(EVERYTHING))
    void this.publish(EVERYTHING)
  }

  async #apply(targets: readonly PathTarget[], origin?: string): Promise<void> {
    await this.#member.drop?.(targets)
    this.#member.events.emit('invalidate', invalidateEvent(targets, origin))
  }
}
