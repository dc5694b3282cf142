import { BoundedMap } from '../http/bounded-map.ts'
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

  return {
    external: false,
    lookup(key, stampKeys) {
      let version = ''
      for (const stampKey of stampKeys) {
        let stamp = stamps.get(stampKey)
        if (stamp === undefined)
          stamps.set(stampKey, (stamp = `${++issued},`), stampKey.length + STAMP_OVERHEAD)
        version += stamp
      }
      const entry = entries.get(key)
      if (entry === undefined || (entry.version === version && entry.expiresAt > Date.now()))
        return { version, entry }
      entries.delete(key)
      return { version, entry: undefined }
    },
    save(key, entry) {
      const headers = JSON.stringify(entry.headers).length
      entries.set(key, entry, key.length + headers + entry.body.length + ENTRY_OVERHEAD)
    },
    invalidate(stampKeys) {
      for (const stampKey of stampKeys) stamps.delete(stampKey)
    },
    close() {
      entries = new BoundedMap(0)
    },
  }
}
