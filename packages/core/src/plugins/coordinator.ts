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

/** `running` is claimed by someone who has neither finished nor given up. */
export type ClaimState = 'claimed' | 'running' | 'done'

export interface ClaimTerms {
  /** How long the claim of a crashed process stands, in milliseconds. A living one renews it. */
  readonly lease: number
  /** How long finished work counts as done, in milliseconds. */
  readonly remember: number
  /** When the claim ends even if its process is alive, in milliseconds since 1970. Never by default. */
  readonly expiresAt?: number
  /** Called, perhaps several times, when the claim turns out to have ended before its work did. */
  readonly onLost?: () => void
}

export interface ClaimOutcome {
  readonly remember: number
  /** Stored for `resultOf`. */
  readonly result: string | undefined
}

/** The other instances, as one client sees them. */
export interface Peers {
  /** `isVital` marks work that does harm if it runs twice at once, which may be refused while the lock is out of reach. */
  readonly lock: <T>(name: string, work: () => Promise<T>, isVital?: boolean) => Promise<T>
  /**
   * Asks for work that should run once among the clients of this API. Follow `claimed` with `markDone` or `giveUp`.
   * While the others are out of reach, all work that this client is not running is `claimed`. None of these rejects.
   */
  readonly claim: (name: string, terms: ClaimTerms) => Promise<ClaimState>
  /** With an `outcome`, the work is recorded even if its claim has expired. */
  readonly markDone: (name: string, outcome?: ClaimOutcome) => Promise<void>
  readonly resultOf: (name: string) => Promise<string | undefined>
  /** Lets the next `claim` have the work. */
  readonly giveUp: (name: string) => Promise<void>
  /** A ledger for all instances. It calls `wake` when another may have made room. */
  readonly share: (own: OwnLedger, wake: (limit: Limit) => void) => Ledger
  /** Never rejects. */
  readonly publish: (targets: readonly PathTarget[], origin?: string) => Promise<void>
  /** Tells the listeners of every instance that anything may have changed. */
  readonly announceEverything: () => void
  readonly close: () => Promise<void>
}
