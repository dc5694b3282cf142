import { assertDefinition } from '../errors/assert.ts'
import { assertOptions, type Rule, type Rules, TEXT } from '../model/settings/rules.ts'
import { LONGEST_TIMER } from '../util/async/cancellation.ts'

export interface RedisCoordinatorOptions {
  /** `redis://` or `rediss://`, with a user, password and database where needed. */
  url: string
  /** Starts every key and channel. Give each app and environment on one Redis its own. Default: `'restwright'`. */
  prefix?: string
  /** How long to wait for Redis before it counts as down, in milliseconds. Default: 500. */
  timeout?: number
  /** How long the slots and locks of a crashed process stay taken, in milliseconds. Default: 10,000. */
  lease?: number
  /** While Redis is down, throttles count in each process (`'local'`, the default), or throw a ThrottleError. */
  throttleFallback?: 'local' | 'refuse'
}

export type Settings = Readonly<Required<RedisCoordinatorOptions>>

const PLACE = 'redisCoordinator()'
const DURATION: Rule = [
  'a whole number of milliseconds from 1',
  (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= LONGEST_TIMER,
]
const RULES: Rules = {
  url: ['a redis:// or rediss:// URL', isRedisUrl],
  prefix: TEXT,
  timeout: DURATION,
  lease: DURATION,
  throttleFallback: ['"local" or "refuse"', (value) => value === 'local' || value === 'refuse'],
}

export function readOptions(options: RedisCoordinatorOptions): Settings {
  assertOptions(options, RULES, PLACE)
  const { url, prefix = 'restwright', timeout = 500, lease = 10_000, throttleFallback = 'local' } = options
  assertDefinition(url, PLACE, '"url" is missing')
  return { url, prefix, timeout, lease, throttleFallback }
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
