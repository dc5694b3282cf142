import type { TcpNetConnectOpts } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import type { RedisClientOptions } from '@redis/client'
import { assertDefinition } from '../errors/assert.ts'
import { assertOptions, type Rule, type Rules, TEXT } from '../model/settings/rules.ts'
import { LONGEST_TIMER } from '../util/async/cancellation.ts'
import { isObject } from '../util/data/objects.ts'

/** The options of `@redis/client` that would change the keys, or the form of Redis's answers. */
const RESERVED = ['url', 'RESP', 'keyPrefix', 'commandOptions', 'clientSideCache'] as const

type NodeAddress = { host: string; port: number }

export interface ClientOptions extends Omit<RedisClientOptions, (typeof RESERVED)[number] | 'socket'> {
  /** As the client's, where the URL's scheme says `tls`. */
  socket?:
    | RedisClientOptions['socket']
    | (ConnectionOptions & Partial<TcpNetConnectOpts> & { connectTimeout?: number })
  /** Where to reach the nodes that a cluster or a Sentinel names, by their `host:port`. */
  nodeAddressMap?: Record<string, NodeAddress> | ((address: string) => NodeAddress | undefined)
}

export interface SentinelOptions {
  /** The name under which the Sentinels watch the primary. */
  name: string
  /** The Sentinels. A user and password here are theirs; the primary's go in `clientOptions`. */
  urls: readonly string[]
}

/** The options of `redisCoordinator` for a single server. */
export interface RedisCoordinatorOptions extends SharedOptions {
  /** `redis://` or `rediss://`, with a user, password and database where needed. */
  url: string
}

/** The options of `redisCoordinator` for a Redis Cluster. */
export interface RedisClusterCoordinatorOptions extends SharedOptions {
  /** Some nodes of a Redis Cluster. The first one's scheme, user and password hold for all. */
  cluster: readonly string[]
}

/** The options of `redisCoordinator` for servers that Sentinel watches. */
export interface RedisSentinelCoordinatorOptions extends SharedOptions {
  sentinel: SentinelOptions
}

export type AnyOptions =
  | RedisCoordinatorOptions
  | RedisClusterCoordinatorOptions
  | RedisSentinelCoordinatorOptions

interface SharedOptions {
  /** For `@redis/client`, on each connection: `socket: { ca, cert, key }`, `username`, `credentialsProvider` and so on. */
  clientOptions?: ClientOptions
  /** Starts every key and channel. Give each app and environment on one Redis its own. Default: `'restwright'`. */
  prefix?: string
  /** How long to wait for Redis before it counts as down, in milliseconds. Default: 500. */
  timeout?: number
  /** How long the slots and locks of a crashed process stay taken, in milliseconds. Default: 10,000. */
  lease?: number
  /** While Redis is down, throttles count in each process (`'local'`, the default), or throw a ThrottleError. */
  throttleFallback?: 'local' | 'refuse'
  /** While Redis is down, a refresh token is spent without the lock (`'local'`, the default), or is not spent. */
  lockFallback?: 'local' | 'refuse'
}

type Places = Partial<
  RedisCoordinatorOptions & RedisClusterCoordinatorOptions & RedisSentinelCoordinatorOptions
>

export type Settings = Readonly<Places & Required<SharedOptions>>

const PLACE = 'redisCoordinator()'
const DURATION: Rule = [
  'a whole number of milliseconds from 1',
  (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= LONGEST_TIMER,
]
const URLS: Rule = [
  'a list of URLs, all redis:// or all rediss://',
  (value) => Array.isArray(value) && value.every(isRedisUrl) && new Set(value.map(schemeOf)).size === 1,
]
const FALLBACK: Rule = ['"local" or "refuse"', (value) => value === 'local' || value === 'refuse']
const RULES: Rules = {
  url: ['a redis:// or rediss:// URL', isRedisUrl],
  cluster: URLS,
  sentinel: [
    'an object with a name and urls',
    (value) => isObject(value) && value.name && value.urls,
    { name: TEXT, urls: URLS },
  ],
  clientOptions: [
    `an object without ${RESERVED.join(', ')}`,
    (value) => isObject(value) && RESERVED.every((key) => value[key] === undefined),
  ],
  prefix: TEXT,
  timeout: DURATION,
  lease: DURATION,
  throttleFallback: FALLBACK,
  lockFallback: FALLBACK,
}

export function readOptions(options: Places): Settings {
  assertOptions(options, RULES, PLACE)
  const { url, cluster, sentinel, clientOptions = {}, lockFallback = 'local' } = options
  const { prefix = 'restwright', timeout = 500, lease = 10_000, throttleFallback = 'local' } = options
  const places = [url, cluster, sentinel].filter(Boolean).length
  assertDefinition(places > 0, PLACE, '"url" is missing; give it, "cluster" or "sentinel"')
  assertDefinition(places === 1, PLACE, 'give only one of "url", "cluster" and "sentinel"')
  const socket: Record<string, unknown> = { ...clientOptions.socket }
  const isSecure = schemeOf(url ?? (cluster ?? sentinel!.urls)[0]!) === 'rediss:'
  // Either mistake would send the password in the clear.
  const meansTls = socket.tls ?? (isSecure || ['ca', 'cert', 'pfx'].some((key) => socket[key] !== undefined))
  assertDefinition(
    meansTls === isSecure,
    PLACE,
    'TLS in "clientOptions.socket" and a rediss:// URL go together',
  )
  assertDefinition(
    !sentinel?.urls.some((text) => new URL(text).pathname.length > 1),
    PLACE,
    'a Sentinel has no database; give the primary\'s as "clientOptions.database"',
  )
  const ownOptions = { ...clientOptions, socket: { ...socket, tls: isSecure } } as ClientOptions
  return { ...options, clientOptions: ownOptions, prefix, timeout, lease, throttleFallback, lockFallback }
}

function schemeOf(url: string): string {
  return new URL(url).protocol
}

function isRedisUrl(value: unknown): boolean {
  try {
    const { protocol, hostname, pathname, username, password } = new URL(value as string)
    // Throws for a stray `%`, as the Redis client would on each attempt to connect.
    decodeURIComponent(`${username}:${password}`)
    return (
      typeof value === 'string' && /^rediss?:$/.test(protocol) && hostname !== '' && /^\/?\d*$/.test(pathname)
    )
  } catch {
    return false
  }
}
