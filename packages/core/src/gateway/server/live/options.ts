import { assertDefinition, assertKnownKeys } from '../../../errors/assert.ts'

const LONGEST_DURATION = 24 * 60 * 60_000

/** The options of a gateway's stream of invalidated paths. */
export interface LiveOptions<Incoming = unknown> {
  /**
   * Whether the user behind `request` may be told that `path` has changed. A `*` in it stands for any value. If
   * it throws, the path is not sent.
   */
  filter?(this: void, path: string, request: Incoming): boolean | Promise<boolean>
  /** The time between signs of life, which keep proxies from closing the stream. Default: 15,000. */
  heartbeat?: number
  /** The longest that a stream lasts. The browser then connects again, and is authorised again. Default: 600,000. */
  lifetime?: number
}

export type LiveSettings = Required<LiveOptions> & { readonly hasFilter: boolean }

export function liveSettings(live: true | LiveOptions, place: string): LiveSettings {
  const options = live === true ? {} : live
  assertKnownKeys(options, ['filter', 'heartbeat', 'lifetime'], `${place}: "live"`)
  const { filter = () => true, heartbeat = 15_000, lifetime = 600_000 } = options
  assertDefinition(typeof filter === 'function', place, '"live.filter" must be a function')
  for (const [name, value] of Object.entries({ heartbeat, lifetime })) {
    const isUsable = typeof value === 'number' && value >= 1 && value <= LONGEST_DURATION
    assertDefinition(isUsable, place, `"live.${name}" must be from 1 ms to a day`)
  }
  return { filter, hasFilter: options.filter !== undefined, heartbeat, lifetime }
}
