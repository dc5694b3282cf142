import type { Emitter } from '../call/events.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import type { Ledger, Limit, OwnLedger } from './ledger.ts'

/** Joins the instances of an app. From `redisCoordinator()` in `@restwright/core/redis`. */
export interface Coordinator {
  /** @internal */
  readonly $join: (member: Member) => Peers
}

/** A client, as its coordinator sees it. */
export interface Member {
  readonly api: string
  readonly name: string | undefined
  readonly events: Emitter
  readonly log: ((level: 'info' | 'warn', message: string, fields: { api: string }) => void) | undefined
  /** Drops paths from the client's cache. Absent where other instances write to that cache themselves. */
  readonly drop: ((targets: readonly PathTarget[]) => MaybePromise<void>) | undefined
}

/** The other instances, as one client sees them. */
export interface Peers {
  readonly lock: <T>(name: string, work: () => Promise<T>) => Promise<T>
  /** A ledger for all instances. It calls `wake` when another may have made room. */
  readonly share: (own: OwnLedger, wake: (limit: Limit) => void) => Ledger
  /** Never rejects. */
  readonly publish: (targets: readonly PathTarget[], origin?: string) => Promise<void>
  /** Tells the listeners of every instance that anything may have changed. */
  readonly announceEverything: () => void
  readonly close: () => Promise<void>
}
