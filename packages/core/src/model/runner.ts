import type { Emitter } from '../call/events.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import type { ApiModel, Relation } from './api-model.ts'
import type { Operation, OperationInput } from './operation.ts'
import type { CallOptions, ClientSettings } from './settings/call-options.ts'

export interface RunOptions extends CallOptions {
  /** Passed on in the `invalidate` event of a write. */
  origin?: string | undefined
  /** The input comes from a browser, so an `after` that holds a URL must bear this server's signature. */
  untrusted?: boolean | undefined
  /** For a draft's write, the entity that it began with. */
  edited?: object | undefined
  /** How many of a page's items a walk will keep. The others need no relations. */
  wanted?: number | undefined
  /** Told when the API has accepted a job that has yet to end. */
  onAccepted?: (() => void) | undefined
  /** Asked before the operation behind an included relation runs. It throws to refuse. */
  allow?: ((operation: Operation, input: OperationInput | undefined) => MaybePromise<void>) | undefined
}

/** What running an operation gives. */
export interface Outcome {
  /** The entity, the `Page`, or an endpoint's result. `undefined` for an empty body. */
  readonly data: unknown
  /** The response's headers; through a gateway, the gateway's. */
  readonly headers: Readonly<Record<string, string>>
}

/** @internal The seam: runs operations, against the API or through a gateway. Clients are typed faces over it. */
export interface Runner {
  readonly api: ApiModel
  /** Tells two clients of one API apart. */
  readonly name: string | undefined
  /** Shared with every derived runner. */
  readonly events: Emitter
  /** For a gateway client, what its features bring. An adapter finds its own here. */
  readonly parts?: object
  /**
   * Never throws synchronously. A write emits `invalidate` before it settles. `input` and `options` may be one
   * and the same object, so neither may be copied whole to where the other does not belong.
   */
  run(operation: Operation, input: OperationInput, options: RunOptions): Promise<Outcome>
  invalidate(targets: readonly PathTarget[]): Promise<void>
  /** A runner with further settings that shares this one's pool, cache and events. */
  derive(settings: ClientSettings): Runner
  close(): Promise<void>
}

/** @internal A relation carries the code that loads it, so that an API without relations bundles none. */
export interface LoadableRelation extends Relation {
  /** Runs a read of the source that has an `include`. */
  readonly include: (
    runner: Runner,
    operation: Operation,
    input: OperationInput,
    options: RunOptions,
  ) => Promise<Outcome>
  /** Loads a relation of an item that is already here. */
  readonly related: (
    runner: Runner,
    relation: Relation,
    item: unknown,
    options: OperationInput & RunOptions,
  ) => Promise<unknown>
}

const PASSED_ON = [
  'signal',
  'auth',
  'headers',
  'context',
  'cache',
  'timeout',
  'deadline',
  'retry',
  'throttle',
  'middleware',
  'mapError',
  'log',
] as const satisfies (keyof RunOptions)[]

/** The options that hold for the further reads that a call makes. */
export function passedOn(options: RunOptions): RunOptions {
  return Object.fromEntries(PASSED_ON.map((key) => [key, options[key]]))
}
