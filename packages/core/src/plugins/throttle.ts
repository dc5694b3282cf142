import type { CallContext } from '../call/authenticator.ts'
import type { Handler } from '../call/call.ts'
import type { Host } from './host.ts'
import type { Quota } from './ledger.ts'

/** The options that every throttle takes. */
export interface ThrottleOptions {
  /** The longest that an attempt waits for its turn, in milliseconds. Past it: a ThrottleError. Default: no limit. */
  maxWait?: number
  /** Shown in errors. Throttles with the same name and numbers are one limit. */
  name?: string
  /** Gives each user or tenant a quota of its own. Calls without a key share one. */
  key?: (context: CallContext) => string | number | bigint | undefined
}

/** A limit on requests, from `slidingWindow`, `tokenBucket` or `concurrency`. It holds no state. */
export interface Throttle {
  /** @internal */
  readonly $quota: Quota
  /** @internal */
  readonly $options: Readonly<ThrottleOptions>
  /** @internal Each throttle brings the stage along, so that a bundle without throttles does not hold it. */
  readonly $stage: (
    next: Handler,
    throttles: readonly Throttle[],
    client: ThrottledClient,
    longestPause: number,
  ) => Handler
}

type Level = { readonly throttle?: readonly Throttle[] } | undefined

/** A client's host, and every level at which it or its API can declare a throttle. */
export interface ThrottledClient {
  readonly host: Host
  readonly api: {
    readonly settings: Level
    readonly operations: ReadonlyMap<string, { readonly settings: readonly Level[] }>
  }
  readonly settings: Level
  readonly overrides: Readonly<Record<string, Level>>
}
