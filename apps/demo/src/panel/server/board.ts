import { EMPTY, type Entry, type Message, type PanelState, reduce } from '../messages.ts'

type Listener = (message: Message) => void

/** The panel's state in one process, and whoever follows it: browsers, the upstream, the other instance. */
export class Board {
  state: PanelState = EMPTY
  /** Whether this is the process that started the demo. */
  readonly isFirst: boolean
  readonly #listeners = new Set<Listener>()

  constructor({ isFirst = true } = {}) {
    this.isFirst = isFirst
  }

  /** `source` is not told, so two boards can be joined without an echo. */
  publish(message: Message, source?: Listener): void {
    this.state = reduce(this.state, message)
    for (const listener of this.#listeners) if (listener !== source) listener(message)
  }

  log(entry: Entry): void {
    this.publish({ type: 'entry', entry })
  }

  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }
}
