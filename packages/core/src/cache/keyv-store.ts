import { digest } from '#platform'
import { withinTime } from '../http/cancellation.ts'
import { TimeoutError } from '../http/errors.ts'
import { ignore, randomId } from '../http/values.ts'
import { parseEntry, serializeEntry } from './entry-format.ts'
import { KeptInvalidations } from './kept-invalidations.ts'
import type { CacheStore, Lookup } from './store.ts'

/** What Restwright uses of a Keyv, version 5 or 6. */
export interface KeyvLike {
  getMany(keys: string[]): Promise<unknown[]>
  set(key: string, value: string, ttl?: number): Promise<unknown>
  on?(event: 'error', listener: (error: unknown) => void): unknown
  off?(event: 'error', listener: (error: unknown) => void): unknown
}

export interface KeyvStoreOptions {
  readonly api: string
  readonly timeout: number
  readonly onError: (error: unknown) => void
}

/** A stamp cannot be prolonged, since writing it again could undo an invalidation. So it starts long. */
const SHORTEST_STAMP_LIFETIME = 24 * 60 * 60 * 1000

export function keyvStore(keyv: KeyvLike, { api, timeout, onError }: KeyvStoreOptions): CacheStore {
  const stampsBeingWritten = new Map<string, Promise<string>>()
  const kept = new KeptInvalidations((stampKeys) => guarded(replaceStamps(stampKeys)).then(Boolean))
  let stampLifetime = SHORTEST_STAMP_LIFETIME
  let reportedErrors = 0

  const countError = (error: unknown): void => {
    reportedErrors++
    onError(error)
  }
  keyv.on?.('error', countError)

  // Hashed, because a path or a query may hold a secret.
  const storeKey = async (kind: string, key: string): Promise<string> =>
    `restwright:${api}:${kind}:${await digest(key)}`

  async function write(key: string, value: string, lifetime: number): Promise<void> {
    const errorsBefore = reportedErrors
    // A whole TTL above 0: Redis loses a value with a fractional one, and 0 means for ever.
    const result = await keyv.set(key, value, Math.max(1, Math.ceil(lifetime)))
    // Keyv reports some failures by its result, and some only by an event.
    if (result === false || reportedErrors !== errorsBefore)
      throw new Error('the cache store did not take a write')
  }

  async function writeStamp(key: string): Promise<string> {
    const stamp = randomId()
    await write(key, stamp, stampLifetime)
    return stamp
  }

  /** Reads that miss the same stamp share one new one, so that they can share their request too. */
  function createStamp(key: string): Promise<string> {
    let writing = stampsBeingWritten.get(key)
    if (writing === undefined) {
      writing = withinTime(writeStamp(key), timeout, tooSlow).finally(() => stampsBeingWritten.delete(key))
      stampsBeingWritten.set(key, writing)
    }
    return writing
  }

  function replaceStamps(stampKeys: readonly string[]): Promise<unknown> {
    return Promise.all(stampKeys.map(async (stampKey) => writeStamp(await storeKey('stamp', stampKey))))
  }

  async function read(key: string, stampKeys: readonly string[]): Promise<Lookup> {
    const keys = await Promise.all([
      ...stampKeys.map((stampKey) => storeKey('stamp', stampKey)),
      storeKey('entry', key),
    ])
    const values = await keyv.getMany(keys)
    const stamps = await Promise.all(
      stampKeys.map(async (_, index) => {
        const stamp = values[index]
        return typeof stamp === 'string' ? stamp : createStamp(keys[index]!)
      }),
    )
    const version = stamps.join()
    const entry = parseEntry(values[stampKeys.length])
    return { version, entry: entry?.version === version && entry.expiresAt > Date.now() ? entry : undefined }
  }

  function tooSlow(): TimeoutError {
    return new TimeoutError(`the cache store did not answer within ${timeout} ms`)
  }

  function guarded<T>(work: Promise<T>): Promise<T | undefined> {
    return withinTime(work, timeout, tooSlow).catch((error: unknown) => {
      onError(error)
      return undefined
    })
  }

  return {
    external: true,
    lookup(key, stampKeys, lifetime) {
      stampLifetime = Math.max(stampLifetime, 2 * lifetime)
      return kept.coversAny(stampKeys) ? undefined : guarded(read(key, stampKeys))
    },
    async save(key, entry) {
      const lifetime = entry.expiresAt - Date.now()
      await guarded(
        storeKey('entry', key).then((entryKey) => write(entryKey, serializeEntry(entry), lifetime)),
      )
    },
    invalidate: (stampKeys) => kept.send(stampKeys),
    async close() {
      await kept.close().catch(ignore)
      keyv.off?.('error', countError)
    },
  }
}
