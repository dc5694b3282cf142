import { BoundedMap } from '../util/data/bounded-map.ts'
import type { CacheEntry, CacheStore } from './store.ts'

/** About what the objects around an entry or a stamp weigh on the heap. */
const ENTRY_OVERHEAD = 700
const STAMP_OVERHEAD = 150

/** A quarter of `maxSize` is for stamps. Losing one to the bound costs a miss, never a stale hit. */
export function memoryStore(maxSize: number): CacheStore {
  let entries = new BoundedMap<CacheEntry>(maxSize * 0.75)
  const stamps = new BoundedMap<string>(maxSize * 0.25)
  // Within one process, a counter is as unique as a random stamp.
  let issued = 0

  function issue(stampKey: string): string {
    const stamp = `${++issued},`
    stamps.set(stampKey, stamp, stampKey.length + STAMP_OVERHEAD)
    return stamp
  }

  /** No stamp changes but by `issue`, so a version holds until the next. */
  const versions = new WeakMap<readonly string[], { readonly version: string; readonly at: number }>()
  function versionOf(stampKeys: readonly string[]): string {
    const known = versions.get(stampKeys)
    if (known?.at === issued) return known.version
    const at = issued
    let version = ''
    for (const stampKey of stampKeys) version += stamps.get(stampKey) ?? issue(stampKey)
    if (at === issued) versions.set(stampKeys, { version, at })
    return version
  }

  return {
    external: false,
    lookup(key, stampKeys) {
      const version = versionOf(stampKeys)
      const entry = entries.get(key)
      // One that is out of date stays for the new answer to replace, which is cheaper than deleting it.
      return {
        version,
        entry: entry?.version === version && entry.expiresAt > Date.now() ? entry : undefined,
      }
    },
    save(key, entry) {
      const headers = JSON.stringify(entry.headers).length
      entries.set(key, entry, key.length + headers + entry.body.length + ENTRY_OVERHEAD)
    },
    invalidate(stampKeys) {
      for (const stampKey of stampKeys) if (stamps.get(stampKey)) issue(stampKey)
    },
    close() {
      entries = new BoundedMap(0)
    },
  }
}
