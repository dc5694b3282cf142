import { digest } from '#platform'
import { NO_BYTES } from '../http/response.ts'
import { surviveErrorsOf } from '../plugins/store-errors.ts'
import { randomId } from '../util/text/random.ts'
import { parseEntry, serializeEntry } from './entry-format.ts'
import { SizeLimit } from './size-limit.ts'
import { StoreHealth } from './store-health.ts'
import type { CacheStore, Lookup } from './store.ts'

/** What Restwright uses of a Keyv, version 5 or 6. */
export interface KeyvLike {
  getMany(keys: string[]): Promise<unknown[]>
  set(key: string, value: string, ttl?: number): Promise<unknown>
  on?(event: 'error', listener: (error: unknown) => void): unknown
  off?(event: 'error', listener: (error: unknown) => void): unknown
  /** The adapter, whose `connect` event tells of a new connection. */
  readonly store?: unknown
}

type Adapter = Partial<Record<'on' | 'off', (event: string, listener: () => void) => unknown>> | undefined

interface KeyvStoreOptions {
  readonly api: string
  readonly timeout: number
  readonly onError: (error: unknown) => void
}

const DAY = 24 * 60 * 60 * 1000

/**
 * Each stamp that is written is new, and no request leaves under it before the store has it. So a stamp that
 * lands late, twice over a key, or over one that only seemed missing is one more invalidation and no worse.
 */
export function keyvStore(keyv: KeyvLike, { api, timeout, onError }: KeyvStoreOptions): CacheStore {
  /** Reads that miss the same stamp share one new one, so that they can share their request too. */
  const creating = new Map<string, Promise<string>>()
  /** A stamp cannot be prolonged, since writing it again could undo an invalidation. So it starts long. */
  let stampLifetime = DAY
  const sizeLimit = new SizeLimit()

  const health = new StoreHealth({
    timeout,
    replace,
    read: async (stampKeys) => keyv.getMany(await storeKeys(stampKeys)),
    onDown: onError,
    onUp(wasOwed) {
      creating.clear()
      store.onRecovered?.(api, wasOwed)
    },
  })

  function onConnect(): void {
    if (health.answered) health.lost(new Error('the cache store has connected anew'))
  }

  function listen(method: 'on' | 'off'): void {
    keyv[method]?.('error', health.lost)
    ;(keyv.store as Adapter)?.[method]?.('connect', onConnect)
  }

  // Hashed, because a path or a query may hold a secret.
  async function storeKey(kind: string, key: string): Promise<string> {
    return `restwright:${api}:${kind}:${await digest(key)}`
  }

  function storeKeys(stampKeys: readonly string[]): Promise<string[]> {
    return Promise.all(stampKeys.map((stampKey) => storeKey('stamp', stampKey)))
  }

  async function write(key: string, value: string, lifetime: number): Promise<string> {
    // A whole TTL in range: Redis loses a value with a fractional or a huge one, and 0 means for ever.
    const ttl = Math.min(Math.max(1, Math.ceil(lifetime)), 365 * DAY)
    if ((await keyv.set(key, value, ttl)) === false) throw new Error('the cache store did not take a write')
    return value
  }

  /** All in one tick, which a Redis client sends as one packet. */
  async function replace(stampKeys: readonly string[]): Promise<unknown> {
    return Promise.all((await storeKeys(stampKeys)).map((key) => write(key, randomId(), stampLifetime)))
  }

  async function read(key: string, stampKeys: readonly string[]): Promise<Lookup | undefined> {
    const keys = await storeKeys(stampKeys)
    const values = await keyv.getMany([...keys, await storeKey('entry', key)])
    // A failed read looks like missing stamps.
    if (health.down) return undefined
    let entry = parseEntry(values[keys.length])
    const stamps = keys.map(async (stampKey, index) => {
      const stamp = values[index]
      if (typeof stamp === 'string') {
        // Once it can be read it can be invalidated, so no later read may adopt it.
        creating.delete(stampKey)
        return stamp
      }
      entry = undefined
      if (!creating.has(stampKey)) {
        const writing = write(stampKey, randomId(), stampLifetime).finally(() => creating.delete(stampKey))
        creating.set(stampKey, writing)
      }
      return creating.get(stampKey)
    })
    const version = (await Promise.all(stamps)).join()
    return { version, entry: entry?.version === version && entry.expiresAt > Date.now() ? entry : undefined }
  }

  const store: CacheStore = {
    external: true,
    lookup(key, stampKeys, lifetime) {
      stampLifetime = Math.max(stampLifetime, 2 * lifetime)
      return health.down ? undefined : health.attempt(read(key, stampKeys))
    },
    async save(key, entry) {
      if (health.down) return
      // One that is too large still takes the place of the older answer.
      const saved = sizeLimit.allows(entry.body.length) ? entry : { ...entry, expiresAt: 0, body: NO_BYTES }
      const lifetime = saved.expiresAt - Date.now()
      const writing = storeKey('entry', key).then((name) => write(name, serializeEntry(saved), lifetime))
      writing.catch(() => sizeLimit.refused(saved.body.length))
      await health.attempt(writing)
    },
    async invalidate(stampKeys) {
      // Tried even in an outage: the store may be back, and other processes be reading from it.
      await health.attempt(replace(stampKeys), stampKeys)
    },
    async close() {
      await health.close()
      listen('off')
    },
  }
  surviveErrorsOf(keyv)
  listen('on')
  return store
}
