import { digest } from '#platform'
import { NO_BYTES } from '../http/response.ts'
import { surviveErrorsOf } from '../plugins/store-errors.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { randomId } from '../util/text/random.ts'
import { parseEntry, serializeEntry } from './entry-format.ts'
import { lossListenersOf } from './redis-losses.ts'
import { SizeLimit } from './size-limit.ts'
import { StoreHealth } from './store-health.ts'
import type { CacheStore, Lookup } from './store.ts'

/** What Restwright uses of a Keyv, version 5 or 6. */
export interface KeyvLike {
  getMany(keys: string[]): Promise<unknown[]>
  set(key: string, value: string, ttl?: number): Promise<unknown>
  get?(key: string): Promise<unknown>
  delete?(key: string): Promise<unknown>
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
  /** On a cluster, one node may refuse what the others take. The outage lasts until these keys work too. */
  let unwritten: string | undefined
  let unread: string[] = []
  let isClosed = false

  const health = new StoreHealth({
    timeout,
    replace,
    async read(stampKeys) {
      // After a slot has moved, `@keyv/redis` learns the way from a `get`, and never from a `getMany`.
      await Promise.all(unread.map(async (key) => keyv.get?.(key)))
      // In an entry's place a stamp is a miss.
      if (unwritten) await write(unwritten, randomId(), stampLifetime)
      return keyv.getMany([...(await storeKeys(stampKeys)), ...unread])
    },
    onDown: onError,
    onUp(wasOwed) {
      creating.clear()
      unwritten = undefined
      unread = []
      store.onRecovered?.(api, wasOwed)
    },
  })

  /** Before the store's first answer, this process has written nothing that it could have lost. */
  function onLoss(error: unknown): void {
    if (health.answered) health.lost(error)
  }

  function onConnect(): void {
    onLoss(new Error('the cache store has connected anew'))
  }

  function listen(method: 'on' | 'off'): void {
    keyv[method]?.('error', health.lost)
    ;(keyv.store as Adapter)?.[method]?.('connect', onConnect)
    lossListenersOf(keyv.store)?.[method === 'on' ? 'add' : 'delete'](onLoss)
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
    const { losses } = health
    try {
      if ((await keyv.set(key, value, ttl)) === false) throw new Error('the cache store did not take a write')
    } catch (error) {
      unwritten ??= key
      throw error
    }
    if (losses !== health.losses) unwritten ??= key
    return value
  }

  /** All in one tick, which a Redis client sends as one packet. */
  async function replace(stampKeys: readonly string[]): Promise<unknown> {
    const keys = await storeKeys(stampKeys)
    const { losses } = health
    const writes = keys.map((key) => write(key, randomId(), stampLifetime))
    const isRefused = (await Promise.allSettled(writes)).some(({ status }) => status === 'rejected')
    // A full Redis still serves reads, and still deletes. A missing stamp invalidates as well as a new one.
    if ((isRefused || losses !== health.losses) && !isClosed) {
      await Promise.all(keys.map(async (key) => keyv.delete?.(key))).catch(ignore)
    }
    return Promise.all(writes)
  }

  async function read(key: string, stampKeys: readonly string[]): Promise<Lookup | undefined> {
    const keys = await storeKeys(stampKeys)
    const wanted = [...keys, await storeKey('entry', key)]
    const { losses } = health
    const values = await keyv.getMany(wanted)
    if (losses !== health.losses) unread = wanted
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
      isClosed = true
      listen('off')
    },
  }
  surviveErrorsOf(keyv)
  listen('on')
  return store
}
