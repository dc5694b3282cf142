import { detached } from '#platform'
import { ignore, type MaybePromise } from '../../../util/async/maybe-promise.ts'
import type { LiveChange, LiveGreeting } from '../../protocol/live-wire.ts'
import type { StreamSink } from '../failure.ts'
import type { Disclose } from './access.ts'
import { LiveBatch } from './batch.ts'
import type { LivePath } from './narrowing.ts'
import { ownWrite } from './origin.ts'

const MERGE_WINDOW = 25
const MOST_UNREAD_BYTES = 64 * 1024

export interface LiveReaderOptions {
  readonly sink: StreamSink
  /** The name that the reader gave itself. */
  readonly tab: string | undefined
  /** Must not throw. */
  readonly allows: (path: string) => MaybePromise<boolean>
  /** Applied to the paths that `allows` has passed. */
  readonly disclose: Disclose
  readonly heartbeat: number
  readonly lifetime: number
}

/** One open stream. Whenever it cannot keep up it ends, since a browser refetches all after a gap. */
export class LiveReader {
  readonly #options: LiveReaderOptions
  readonly #onEnd: () => void
  readonly #heartbeat: ReturnType<typeof setInterval>
  readonly #lifetime: ReturnType<typeof setTimeout>
  /** Set from a batch's first path until it has been sent. */
  #merging: ReturnType<typeof setTimeout> | undefined
  #batch: LiveBatch | undefined
  #filteringSince = Infinity
  #ended = false

  constructor(options: LiveReaderOptions, quiet: number, onEnd: () => void) {
    const { sink, heartbeat, lifetime } = options
    this.#options = options
    this.#onEnd = onEnd
    this.#heartbeat = detached(() => setInterval(() => this.#beat(), heartbeat))
    // Tabs that came together, as after a restart, should not all come back together.
    this.#lifetime = detached(() => setTimeout(() => this.end(), lifetime * (1 - Math.random() / 5)))
    sink.once('close', () => this.#release())
    this.#send({ heartbeat, quiet })
  }

  add(paths: readonly LivePath[], origin: string | undefined): void {
    this.#batch ??= new LiveBatch()
    this.#batch.add(paths, ownWrite(this.#options.tab, origin))
    this.#schedule()
  }

  end(): void {
    if (this.#ended) return
    this.#release()
    const { sink } = this.#options
    // An orderly end would wait for ever behind what is not being read.
    if (sink.writableLength > 0) sink.destroy()
    else sink.end()
  }

  #release(): void {
    this.#ended = true
    clearInterval(this.#heartbeat)
    clearTimeout(this.#lifetime)
    clearTimeout(this.#merging)
    this.#onEnd()
  }

  #schedule(): void {
    if (this.#batch && !this.#ended)
      this.#merging ??= detached(() => setTimeout(() => void this.#flush(), MERGE_WINDOW))
  }

  async #flush(): Promise<void> {
    const batch = this.#batch!
    const { paths } = batch
    this.#batch = undefined
    this.#filteringSince = performance.now()
    const verdicts = await Promise.all(paths.map(async (path) => this.#options.allows(path)))
    const allowed = new Set(paths.filter((_, index) => verdicts[index]))
    const changes = await batch.changes(allowed, this.#options.disclose).catch(ignore)
    if (!changes) return this.end()
    this.#filteringSince = Infinity
    for (const change of changes) this.#send(change)
    // A widened path that is refused may stand for one that would have been allowed.
    if (batch.isWidened && paths.some((path) => path.includes('*') && !allowed.has(path))) this.end()
    this.#merging = undefined
    this.#schedule()
  }

  /** A stream whose filter hangs must not look healthy. */
  #beat(): void {
    if (performance.now() - this.#filteringSince > this.#options.heartbeat) this.end()
    else this.#write(':\n\n')
  }

  #send(message: LiveGreeting | LiveChange): void {
    this.#write(`data: ${JSON.stringify(message)}\n\n`)
  }

  #write(text: string): void {
    if (this.#options.sink.writableLength > MOST_UNREAD_BYTES) this.end()
    if (!this.#ended) this.#options.sink.write(text)
  }
}
