import { createSeal, defaultTransport } from '#platform'
import { keyvStore } from '../../cache/keyv-store.ts'
import { memoryStore } from '../../cache/memory-store.ts'
import { ResponseCache } from '../../cache/response-cache.ts'
import { Emitter } from '../../call/events.ts'
import { assertKnownKeys } from '../../errors/assert.ts'
import { type ClientLog, createLog } from '../../log/client-log.ts'
import { createWriter, LOG_LEVELS, type LogLevel } from '../../log/logger.ts'
import { type ApiModel, memberAt } from '../../model/api-model.ts'
import type { ClientSettings } from '../../model/settings/call-options.ts'
import { assertOptions, isTimeLimit, objectOrFalse, type Rules } from '../../model/settings/rules.ts'
import type { PathTarget } from '../../paths/targets.ts'
import type { Seal } from '../../platform/seal.ts'
import type { Peers } from '../../plugins/coordinator.ts'
import type { Host } from '../../plugins/host.ts'
import type { Telemetry } from '../../plugins/telemetry.ts'
import type { Transport } from '../../plugins/transport.ts'
import { adoptTransport } from '../../transport/adopt.ts'
import { isObject, mapValues } from '../../util/data/objects.ts'
import { type BaseUrl, parseBaseUrl, relativeTarget } from '../request/address.ts'
import { MisspeltKeys } from '../response/misspelt-keys.ts'
import type { ClientCacheOptions, ClientOptions } from './client-options.ts'
import { CLIENT_CACHE_RULES, CLIENT_RULES } from './client-rules.ts'
import { InFlight } from './in-flight.ts'

/** What a client has in common with all that are derived from it. */
export interface Shared {
  readonly api: ApiModel
  readonly name: string | undefined
  readonly settings: ClientSettings
  readonly overrides: Readonly<Record<string, ClientSettings | undefined>>
  readonly base: BaseUrl
  readonly bases: Readonly<Record<string, BaseUrl>>
  /** Where credentials may go: the origins of the base URLs. */
  readonly trustedOrigins: readonly string[]
  /** Where a request may go. */
  readonly origins: readonly string[]
  readonly transport: Transport
  readonly cache: ResponseCache
  readonly events: Emitter
  readonly log: ClientLog | undefined
  readonly telemetry: Telemetry | undefined
  readonly host: Host
  readonly peers: Peers | undefined
  readonly inFlight: InFlight
  readonly misspeltKeys: MisspeltKeys
  readonly seal: Seal | undefined
}

const hasMethod =
  (name: string) =>
  (value: unknown): boolean =>
    typeof (value as Record<string, unknown> | null)?.[name] === 'function'

const RULES: Rules = {
  ...CLIENT_RULES,
  baseUrls: ['an object of URLs by name', isObject],
  pageSecret: ['text of 16 characters or more', (value) => typeof value === 'string' && value.length >= 16],
  allowedOrigins: ['an array of origins', Array.isArray],
  transport: ['an object with a send method', hasMethod('send')],
  dispatcher: ['an undici dispatcher', hasMethod('dispatch')],
  logger: ['a logger such as console', hasMethod('error')],
  logLevel: ['one of debug, info, warn, error', (value) => LOG_LEVELS.includes(value as LogLevel)],
  coordinator: ['the result of redisCoordinator()', hasMethod('$join')],
  telemetry: ['the result of openTelemetry()', hasMethod('$stage')],
  cache: objectOrFalse({
    ...CLIENT_CACHE_RULES,
    store: ['a Keyv', hasMethod('getMany')],
    storeTimeout: ['a number of milliseconds', (value) => value && isTimeLimit(value)],
    maxSize: ['a number of bytes', (value) => (value as number) > 0],
  }),
}

export function createShared(api: ApiModel, options: ClientOptions): Shared {
  const place = `${api.name} client`
  assertOptions(options, RULES, place, ['baseUrl', 'name', 'overrides', 'related'])
  const {
    baseUrl,
    baseUrls = {},
    name,
    transport,
    dispatcher,
    logger,
    logLevel = 'info',
    telemetry,
    coordinator,
    allowedOrigins = [],
    overrides = {},
    pageSecret,
    related: _related,
    ...settings
  } = options
  const isNamed = (target: string): unknown =>
    memberAt(api, target)?.$model ?? memberAt(api, target)?.$operation
  // Only a mistake is worth building every member for.
  if (!isObject(overrides) || !Object.keys(overrides).every(isNamed))
    assertKnownKeys(
      overrides,
      [...Object.keys(api.resources), ...api.operations.keys()],
      `${place}: overrides`,
    )
  for (const [target, override] of Object.entries(overrides)) {
    assertOptions(override ?? {}, CLIENT_RULES, `${place}: overrides.${target}`)
  }
  const base = parseBaseUrl(baseUrl, `${place}: "baseUrl"`)
  const bases = mapValues(baseUrls, (url, key) => parseBaseUrl(url, `${place}: "baseUrls.${key}"`))
  const trustedOrigins = [base, ...Object.values(bases)].map(({ origin }) => origin)
  const others = allowedOrigins.map(
    (origin) => parseBaseUrl(origin, `${place}: each of "allowedOrigins"`).origin,
  )
  const events = new Emitter()
  const sender = transport ? adoptTransport(transport) : defaultTransport({ dispatcher })
  const cache = createCache(api.name, options.cache || {}, events)
  const drop = cache.external
    ? undefined
    : (targets: readonly PathTarget[]) =>
        cache.invalidate(targets.map((target) => relativeTarget(base, target)))
  const peers = coordinator?.$join({
    api: api.name,
    name,
    events,
    drop,
    log: logger && createWriter(logger, logLevel),
  })
  cache.onCaughtUp = peers?.announceEverything
  return {
    api,
    name,
    settings,
    overrides,
    base,
    bases,
    trustedOrigins,
    origins: [...trustedOrigins, ...others],
    cache,
    transport: sender,
    events,
    log: logger && createLog(logger, logLevel, events),
    telemetry,
    host: { api: api.name, transport: sender, events, lock: peers?.lock, share: peers?.share },
    peers,
    inFlight: new InFlight(),
    misspeltKeys: new MisspeltKeys(),
    seal: createSeal(pageSecret),
  }
}

function createCache(api: string, options: ClientCacheOptions, events: Emitter): ResponseCache {
  const { store, storeTimeout: timeout = 250, maxSize = 32 * 1024 * 1024 } = options
  const onError = (error: unknown): void => events.emit('cache', { type: 'error', api, error })
  return new ResponseCache(store ? keyvStore(store, { api, timeout, onError }) : memoryStore(maxSize), events)
}
