import { type ClientEvents, Emitter } from '../call/events.ts'

/** The listeners of its parent hear its events too. */
export class ChildEmitter extends Emitter {
  readonly #parent: Emitter

  constructor(parent: Emitter) {
    super()
    this.#parent = parent
  }

  override has(name: keyof ClientEvents): boolean {
    return super.has(name) || this.#parent.has(name)
  }

  override emit<Name extends keyof ClientEvents>(name: Name, event: ClientEvents[Name]): void {
    super.emit(name, event)
    this.#parent.emit(name, event)
  }
}
