import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** One quota of one API: a throttle, or one key's share of it. */
export interface Limit {
  /** The same in every process that runs the same code. It ends with the user's key, which may be private. */
  readonly id: string
  readonly quota: Quota
}

export interface Lease {
  /** The API has seen the request by now, if it ever will. */
  arrived(): void
  /** The request is no longer in flight. */
  release(): void
  /** No request was sent, so nothing is spent. */
  refund(): void
}

export interface Delay {
  /** The least milliseconds until there is room. Undefined where only a release makes room. */
  readonly wait: number | undefined
  /** What is left of a pause that the API asked for. */
  readonly pause: number
}

export interface Refusal extends Delay {
  /** The first of the limits that has no room. */
  readonly index: number
  /** Without a `wait`: when to ask again even if no release is heard of. */
  readonly recheck?: number
}

/** Counts what is spent. It knows nothing of who waits, so the counts can live outside the process. */
export interface Ledger {
  /** Takes a slot of every limit, or of none. */
  take(limits: readonly Limit[]): MaybePromise<Lease | Refusal>
  pause(limits: readonly Limit[], duration: number): void
  /** What is known, without asking anyone, of a request with `ahead` others before it. Never too long. */
  forecast(limit: Limit, ahead: number): Delay
}

/** What this process alone has spent. */
export interface OwnLedger extends Ledger {
  take(limits: readonly Limit[]): Lease | Refusal
  refusal(limits: readonly Limit[]): Refusal | undefined
  /** Takes a slot of every limit, whether or not there is room. */
  spend(limits: readonly Limit[]): Lease
}

/** What a throttle allows, as plain numbers. */
export type Quota =
  | { readonly kind: 'window'; readonly limit: number; readonly window: number; readonly maxTransit: number }
  | {
      readonly kind: 'bucket'
      readonly limit: number
      readonly perSecond: number
      readonly maxTransit: number
    }
  | { readonly kind: 'concurrency'; readonly limit: number }
