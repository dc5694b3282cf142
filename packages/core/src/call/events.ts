import type { SchemaIssue } from '../errors/errors.ts'
import type { PathTarget } from '../paths/targets.ts'

/** The attempt that an event is about. */
export interface CallEvent {
  readonly api: string
  readonly operation: string
  readonly method: string
  /** With secrets redacted. */
  readonly url: string
  /** The path as it was defined, such as `/posts/{id}`. */
  readonly template: string
  /** Counts from 1; 0 where nothing was sent. */
  readonly attempt: number
}

/** Tells that cached paths were dropped. */
export interface InvalidateEvent {
  readonly paths: readonly string[]
  /** The same paths, each with its `exact` flag. */
  readonly targets: readonly PathTarget[]
  /** Who made the write, where it named itself. A tab skips the echo of its own write by this. */
  readonly origin?: string | undefined
}

/** Tells what the cache did for a read, or that its store failed or recovered. */
export interface CacheEvent {
  /**
   * `shared` joined an equal read in flight, `stale` was served past its `ttl`, and `revalidated` got a 304.
   * An outage of the store begins with `error` and ends with `recovered`; each read between them is a `bypass`.
   */
  readonly type:
    | 'hit'
    | 'miss'
    | 'shared'
    | 'stale'
    | 'revalidated'
    | 'refresh-failed'
    | 'error'
    | 'bypass'
    | 'recovered'
  readonly api: string
  readonly operation?: string
  /** With secrets redacted. */
  readonly path?: string
  readonly error?: unknown
}

/** Reports a response that did not match its schema, or keys that were omitted from an input. */
export interface DriftEvent extends Omit<CallEvent, 'url' | 'attempt'> {
  /** What a SchemaError would have said. */
  readonly message: string
  readonly issues: readonly SchemaIssue[]
}

/** Tells of the coordinator's connection. */
export interface CoordinatorEvent {
  /**
   * `error` comes once for each outage, and `connected` at the start and after each outage. A `warning` follows
   * `connected` where Redis may evict keys.
   */
  readonly type: 'connected' | 'error' | 'warning'
  readonly api: string
  readonly error?: Error
  /** With a `warning`: Redis's `maxmemory-policy`, or `'unknown'` where it does not tell. */
  readonly policy?: string
}

/** The events of `$on`, by name. */
export interface ClientEvents {
  /** An attempt is about to leave. */
  request: CallEvent
  /** An attempt was answered, with any status. */
  response: CallEvent & { readonly status: number; readonly duration: number }
  /** An attempt failed, and another follows after `delay`. */
  retry: CallEvent & {
    readonly delay: number
    readonly status?: number | undefined
    readonly error?: unknown
  }
  /** A call failed for good. */
  error: CallEvent & { readonly error: unknown; readonly duration: number }
  /** A response or an input differs from the definition, and the call went on. */
  drift: DriftEvent
  cache: CacheEvent
  invalidate: InvalidateEvent
  coordinator: CoordinatorEvent
}

export const EVENT_NAMES: readonly (keyof ClientEvents)[] = [
  'request',
  'response',
  'retry',
  'error',
  'drift',
  'cache',
  'invalidate',
  'coordinator',
]

type Listener = (event: never) => unknown

export class Emitter {
  readonly #listeners = new Map<keyof ClientEvents, readonly Listener[]>()

  on<Name extends keyof ClientEvents>(
    name: Name,
    listener: (event: ClientEvents[Name]) => unknown,
  ): () => void {
    // A wrapper of its own, so that one function can be subscribed twice and removed once.
    const entry: Listener = (event) => listener(event)
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), entry])
    return () => {
      this.#listeners.set(name, this.#listeners.get(name)?.filter((other) => other !== entry) ?? [])
    }
  }

  /** Lets the hot path skip building an event that no one hears. */
  has(name: keyof ClientEvents): boolean {
    return Boolean(this.#listeners.get(name)?.length)
  }

  emit<Name extends keyof ClientEvents>(name: Name, event: ClientEvents[Name]): void {
    for (const listener of this.#listeners.get(name) ?? []) {
      // A faulty listener must not fail a call that the API has already carried out.
      try {
        const result = listener(event as never)
        if (result instanceof Promise) result.catch(reportListenerError)
      } catch (error) {
        reportListenerError(error)
      }
    }
  }
}

function reportListenerError(error: unknown): void {
  console.error('A Restwright event listener threw', error)
}

export function invalidateEvent(targets: readonly PathTarget[], origin?: string): InvalidateEvent {
  return { paths: [...new Set(targets.map((target) => target.path))], targets, origin }
}
