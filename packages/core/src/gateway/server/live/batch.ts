import { type PathTarget, uniqueTargets } from '../../../paths/targets.ts'
import type { LiveChange } from '../../protocol/live-wire.ts'
import type { Disclose } from './access.ts'
import type { LivePath } from './narrowing.ts'

const MOST_PATHS = 100

type Entry = LivePath & Pick<LiveChange, 'origin'>

/** The paths that wait to be sent to one reader. Past a limit it widens them, so that its size is bounded. */
export class LiveBatch {
  /** Whether ids have given way to `*`. */
  isWidened = false
  readonly #entries = new Map<string, Entry>()

  get paths(): string[] {
    return [...new Set([...this.#entries.values()].map(({ path }) => path))]
  }

  /** The reader's own writes are kept apart, so that skipping their echo hides no one else's. */
  add(paths: readonly LivePath[], origin: number | undefined): void {
    for (const path of paths) {
      const entry = this.isWidened
        ? { ...path, path: path.widened, params: {}, isSibling: false }
        : { ...path, origin }
      this.#entries.set(`${this.isWidened || origin} ${entry.exact} ${entry.path} ${entry.name}`, entry)
    }
    if (this.isWidened || this.#entries.size <= MOST_PATHS) return
    const entries = [...this.#entries.values()].map((entry) => ({ ...entry, origin: undefined }))
    this.isWidened = true
    this.#entries.clear()
    this.add(entries, undefined)
  }

  /** The messages for the `allowed` paths, each in the form that `disclose` returns. */
  async changes(
    allowed: ReadonlySet<string>,
    disclose: Disclose = async ({ path }) => path,
  ): Promise<LiveChange[]> {
    const entries = [...this.#entries.values()].filter(({ path }) => allowed.has(path))
    const paths = await Promise.all(entries.map(disclose))
    const groups = new Map<number | undefined, PathTarget[]>()
    for (const [index, { exact, origin }] of entries.entries()) {
      const path = paths[index]
      if (path !== undefined) groups.set(origin, [...(groups.get(origin) ?? []), { path, exact }])
    }
    return [...groups].map(([origin, targets]) => ({ targets: uniqueTargets(targets), origin }))
  }
}
