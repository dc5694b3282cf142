/** `guess`: chosen from signs, and worth a look. `doubt`: left undone, as it could not be confirmed. `loss`: not carried over. */
export type FindingKind = 'guess' | 'doubt' | 'loss'

export interface Finding {
  /** An operation such as `GET /pets`, or a schema's name. */
  readonly at: string
  readonly topic: string
  readonly message: string
}

/** What an import has to say for itself. Each finding is kept once. */
export class Findings {
  readonly #found = {
    guess: new Map<string, Finding>(),
    doubt: new Map<string, Finding>(),
    loss: new Map<string, Finding>(),
  }

  add(kind: FindingKind, at: string, topic: string, message: string): void {
    this.#found[kind].set(`${at}\n${message}`, { at, topic, message })
  }

  all(kind: FindingKind): Finding[] {
    return [...this.#found[kind].values()]
  }
}
