import { ignore } from './maybe-promise.ts'

/** Past this, `setTimeout` fires at once. */
export const LONGEST_TIMER: number = 2 ** 31 - 1

type Listener = (reason: unknown) => void

/** What an AbortController does, at a fraction of its cost. A real signal is made only on demand. */
export class Cancellation {
  cancelled = false
  reason: unknown
  #listeners: Listener[] = []
  #signal: AbortSignal | undefined

  cancel(reason: unknown): void {
    if (this.cancelled) return
    this.cancelled = true
    this.reason = reason
    for (const listener of this.#listeners.splice(0)) listener(reason)
  }

  /** Returns the unsubscriber. A listener that comes too late runs at once. */
  onCancel(listener: Listener): () => void {
    if (this.cancelled) {
      listener(this.reason)
      return ignore
    }
    this.#listeners.push(listener)
    return () => {
      const index = this.#listeners.indexOf(listener)
      if (index !== -1) this.#listeners.splice(index, 1)
    }
  }

  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      this.#signal = controller.signal
      this.onCancel((reason) => controller.abort(reason))
    }
    return this.#signal
  }
}

/** Settles as `work` does, or rejects on cancellation, whichever is first. */
export function untilCancelled<T>(work: Promise<T>, cancellation: Cancellation | undefined): Promise<T> {
  if (cancellation === undefined) return work
  return new Promise((resolve, reject) => {
    const release = cancellation.onCancel(reject)
    void work.then(resolve, reject).then(release)
  })
}

export function sleep(duration: number, cancellation: Cancellation | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, duration)
  })
  return untilCancelled(elapsed, cancellation).finally(() => clearTimeout(timer))
}

const followers = new WeakMap<AbortSignal, Set<Cancellation>>()

function cancelFollowers(event: Event): void {
  // Not `this`, which on older Cloudflare Workers is the global scope.
  const signal = event.target as AbortSignal
  for (const cancellation of followers.get(signal) ?? []) cancellation.cancel(signal.reason)
}

/** Cancels when `signal` aborts. Calls that share a signal share one listener, as Node warns past ten. */
export function followSignal(signal: AbortSignal, cancellation: Cancellation): () => void {
  if (signal.aborted) {
    cancellation.cancel(signal.reason)
    return ignore
  }
  const group = followers.get(signal) ?? new Set()
  if (group.size === 0) {
    followers.set(signal, group)
    signal.addEventListener('abort', cancelFollowers)
  }
  group.add(cancellation)
  return () => {
    if (group.delete(cancellation) && group.size === 0) signal.removeEventListener('abort', cancelFollowers)
  }
}

/** Settles as `work` does, or rejects with `late()` after `limit` milliseconds. */
export function withinTime<T>(work: Promise<T>, limit: number | false, late: () => unknown): Promise<T> {
  if (limit === false) return work
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), limit)
    void work.finally(() => clearTimeout(timer)).then(resolve, reject)
  })
}
