import { defaultTransport } from '#platform'
import { keyvStore } from '../cache/keyv-store.ts'
import { memoryStore } from '../cache/memory-store.ts'
import { ResponseCache } from '../cache/response-cache.ts'
import type { ApiModel } from '../definition/api.ts'
import { assertDefinition, assertKnownKeys } from '../definition/assert.ts'
import type { ClientSettings } from '../definition/call-options.ts'
import { isTimeLimit } from '../definition/settings.ts'
import { Emitter } from '../http/events.ts'
import type { Transport } from '../http/transport.ts'
import { adoptTransport } from '../transport/adopt.ts'
import { type BaseUrl, parseBaseUrl } from './address.ts'
import type { ClientCacheOptions, ClientOptions } from './client-options.ts'
import { InFlight } from './in-flight.ts'
import { assertClientSettings } from './resolve-settings.ts'

/** What a client has in common with all that are derived from it. */
export interface Shared {
  readonly api: ApiModel
  readonly name: string | undefined
  readonly settings: ClientSettings
  readonly overrides: Readonly<Record<string, ClientSettings | undefined>>
  readonly base: BaseUrl
  /** Where a request may go. */
  readonly origins: readonly string[]
  readonly transport: Transport
  readonly cache: ResponseCache
  readonly events: Emitter
  readonly inFlight: InFlight
}

const OWN_KEYS = ['baseUrl', 'name', 'transport', 'allowedOrigins', 'overrides']
const STORE_KEYS = ['store', 'storeTimeout', 'maxSize']

export function createShared(api: ApiModel, options: ClientOptions): Shared {
  const place = `${api.name} client`
  assertClientSettings(options, place, OWN_KEYS, STORE_KEYS)
  const { baseUrl, name, transport, allowedOrigins = [], overrides = {}, ...settings } = options
  assertKnownKeys(overrides, [...Object.keys(api.resources), ...api.operations.keys()], `${place}: overrides`)
  for (const [target, override] of Object.entries(overrides)) {
    assertClientSettings(override ?? {}, `${place}: overrides.${target}`)
  }
  assertDefinition(
    !transport || typeof transport.send === 'function',
    place,
    '"transport" needs a send method',
  )
  const base = parseBaseUrl(baseUrl, `${place}: "baseUrl"`)
  const others = allowedOrigins.map(
    (origin) => parseBaseUrl(origin, `${place}: each of "allowedOrigins"`).origin,
  )
  const events = new Emitter()
  return {
    api,
    name,
    settings,
    overrides,
    base,
    origins: [base.origin, ...others],
    cache: createCache(api.name, options.cache || {}, events, place),
    transport: transport ? adoptTransport(transport) : defaultTransport(),
    events,
    inFlight: new InFlight(),
  }
}

function createCache(
  api: string,
  options: ClientCacheOptions,
  events: Emitter,
  place: string,
): ResponseCache {
  const { store, storeTimeout: timeout = 250, maxSize = 32 * 1024 * 1024 } = options
  assertDefinition(!store || typeof store.getMany === 'function', place, '"cache.store" must be a Keyv')
  assertDefinition(
    timeout && isTimeLimit(timeout),
    place,
    '"cache.storeTimeout" must be a number of milliseconds',
  )
  assertDefinition(maxSize > 0, place, '"cache.maxSize" must be a number of bytes')
  const onError = (error: unknown): void => events.emit('cache', { type: 'error', api, error })
  return new ResponseCache(store ? keyvStore(store, { api, timeout, onError }) : memoryStore(maxSize), events)
}
