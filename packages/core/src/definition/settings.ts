import { type HeaderMap, type HeadersInput, mergeHeaders } from '../http/headers.ts'
import type { Query, QueryEncoder, QueryStyle } from '../http/query.ts'
import type { Middleware } from '../http/request.ts'
import { isPlainObject } from '../http/values.ts'
import { assertDefinition, assertKnownKeys } from './assert.ts'

export interface CachePolicy {
  /** How long a read stays fresh, in milliseconds. Only reads with a `ttl` are cached. */
  ttl?: number
}

/** What can be set on an API, a client, a resource, an endpoint and a call. The later of these wins. */
export interface Settings {
  headers?: HeadersInput
  /** Sent with every request, in the API's names. */
  defaultQuery?: Query
  queryStyle?: QueryStyle | QueryEncoder
  /** For one attempt, body included, in milliseconds. Default: 30,000. `false` waits for ever. */
  timeout?: number | false
  cache?: CachePolicy | false
  /** The name of one of the client's auth profiles, or `false` for none. */
  auth?: string | false
  /** Adds to that of the levels before it. */
  middleware?: readonly Middleware[]
}

export const SETTING_KEYS: readonly string[] = [
  'headers',
  'defaultQuery',
  'queryStyle',
  'timeout',
  'cache',
  'auth',
  'middleware',
] satisfies (keyof Settings)[]

const CACHE_KEYS: readonly string[] = ['ttl'] satisfies (keyof CachePolicy)[]

/** Past this, `setTimeout` fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1

export function isTimeLimit(value: unknown): boolean {
  return (
    value === undefined ||
    value === false ||
    (typeof value === 'number' && value > 0 && value <= LONGEST_TIMER)
  )
}

export function isDuration(value: unknown): boolean {
  return value === undefined || (Number.isFinite(value) && (value as number) >= 0)
}

/** Checks what definitions and clients have in common. `extraCacheKeys` are those that only a client takes. */
export function assertSettings(
  settings: Omit<Settings, 'auth'>,
  place: string,
  extraCacheKeys: readonly string[] = [],
): void {
  const { timeout, cache, middleware = [] } = settings
  assertDefinition(
    isTimeLimit(timeout),
    place,
    '"timeout" must be a positive number of milliseconds, or false',
  )
  if (cache) {
    assertKnownKeys(cache, [...CACHE_KEYS, ...extraCacheKeys], `${place}: cache`)
    assertDefinition(isDuration(cache.ttl), place, '"cache.ttl" must be a number of milliseconds')
  }
  const callable = Array.isArray(middleware) && middleware.every((step) => typeof step === 'function')
  assertDefinition(callable, place, '"middleware" must be an array of functions')
}

/** Checks the settings of a definition, and that it has no keys but those and `ownKeys`. */
export function assertDefinitionOptions(config: Settings, ownKeys: readonly string[], place: string): void {
  assertKnownKeys(config, [...ownKeys, ...SETTING_KEYS], place)
  assertSettings(config, place)
  assertDefinition(
    !config.auth || typeof config.auth === 'string',
    place,
    '"auth" can only name a profile here; give credentials to the client',
  )
}

/** Merges key by key: lists add up, objects merge one level deep, and anything else is replaced. */
export function mergeSettings<T extends { headers?: HeadersInput }>(
  layers: readonly (T | undefined)[],
): T & { headers: HeaderMap } {
  const merged: Record<string, unknown> & { headers: HeaderMap } = { headers: {} }
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer ?? {}) as [string, unknown][]) {
      const earlier = merged[key]
      if (value === undefined) continue
      if (key === 'headers') merged.headers = mergeHeaders(merged.headers, value as HeadersInput)
      else if (Array.isArray(value) && Array.isArray(earlier)) merged[key] = [...earlier, ...value]
      else if (isPlainObject(value) && isPlainObject(earlier)) merged[key] = { ...earlier, ...value }
      else merged[key] = value
    }
  }
  return merged as T & { headers: HeaderMap }
}
