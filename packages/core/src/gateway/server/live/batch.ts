import type { PathTarget } from '../../../paths/targets.ts'
import type { LiveChange } from '../../protocol/live-wire.ts'
import type { LivePath } from './narrowing.ts'

const MOST_PATHS = 100

/** The paths that wait to be sent to one reader. Past a limit it widens them, so that its size is bounded. */
export class LiveBatch {
  /** Whether ids have given way to `*`. */
  isWidened = false
  readonly #entries = new Map<string, LivePath & Pick<LiveChange, 'origin'>>()

  get paths(): string[] {
    return [...new Set([...this.#entries.values()].map(({ path }) => path))]
  }

  /** The reader's own writes are kept apart, so that skipping their echo hides no one else's. */
  add(paths: readonly LivePath[], origin: number | undefined): void {
    for (const path of paths) {
      const entry = this.isWidened ? { ...path, path: path.widened } : { ...path, origin }
      this.#entries.set(`${this.isWidened || origin} ${entry.exact} ${entry.path}`, entry)
    }
    if (this.isWidened || this.#entries.size <= MOST_PATHS) return
    const entries = [...this.#entries.values()].map((entry) => ({ ...entry, origin: undefined }))
    this.isWidened = true
    this.#entries.clear()
    this.add(entries, undefined)
  }

  changes(allowed: ReadonlySet<string>): LiveChange[] {
    const groups = new Map<number | undefined, PathTarget[]>()
    for (const { path, exact, origin } of this.#entries.values()) {
      if (allowed.has(path)) groups.set(origin, [...(groups.get(origin) ?? []), { path, exact }])
    }
    return [...groups].map(([origin, targets]) => ({ targets, origin }))
  }
}
