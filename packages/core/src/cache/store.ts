import type { HeaderMap } from '../http/headers.ts'
import { pathSegments, type PathTarget, WILDCARD } from '../paths/targets.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

export interface CacheEntry {
  /** The stamps that were current before its request left. */
  readonly version: string
  /** When its request left, in milliseconds since 1970. */
  readonly storedAt: number
  /** The end of its `ttl` and of every window after that. */
  readonly expiresAt: number
  readonly status: number
  readonly headers: HeaderMap
  readonly body: Uint8Array
}

export interface Lookup {
  /** The current stamps, each of them present in the store. */
  readonly version: string
  /** Only an entry of this version. */
  readonly entry: CacheEntry | undefined
}

/** Holds entries and version stamps. No method throws or rejects. */
export interface CacheStore {
  /** Whether entries leave this process, and so must hold no credential. */
  readonly external: boolean
  /** Writes the stamps that are missing. `undefined` means that the store cannot vouch for these paths now. */
  lookup(key: string, stampKeys: readonly string[], lifetime: number): MaybePromise<Lookup | undefined>
  save(key: string, entry: CacheEntry): MaybePromise<void>
  /** Replaces these stamps, which turns every entry that was saved with them into a miss. */
  invalidate(stampKeys: readonly string[]): MaybePromise<void>
  close(): MaybePromise<void>
  /** Called at the end of an outage, once every kept invalidation, if there was any, has been delivered. */
  onRecovered?: (api: string, wasOwed: boolean) => void
}

/** The stamp of the empty prefix, which every entry depends on. */
export const ROOT_STAMP = 'p'

/** The stamps that a read of `path` depends on: one for each prefix, and one for the exact path. */
export function stampsOfRead(path: string): string[] {
  let prefix = ROOT_STAMP
  const keys = [prefix]
  for (const segment of pathSegments(path)) keys.push((prefix += `/${segment}`))
  keys.push(`e${prefix}`)
  return keys
}

/** The one stamp that covers a target. A `*` widens to the prefix before it. */
export function stampOfTarget({ path, exact }: PathTarget): string {
  const segments = pathSegments(path)
  const wildcard = segments.indexOf(WILDCARD)
  const prefix = [ROOT_STAMP, ...(wildcard === -1 ? segments : segments.slice(0, wildcard))].join('/')
  return exact && wildcard === -1 ? `e${prefix}` : prefix
}

/** The stamp that any invalidation under the first segment of `path` replaces, where that segment is known. */
export function touchedStamp(path: string): string | undefined {
  const [first = WILDCARD] = pathSegments(path)
  return first === WILDCARD ? undefined : `t/${first}`
}
