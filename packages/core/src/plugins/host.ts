import type { CallContext } from '../call/authenticator.ts'
import type { Emitter } from '../call/events.ts'
import type { Peers } from './coordinator.ts'
import type { Transport } from './transport.ts'

/** What a client lends to its throttles and token providers. A client and those derived from it have one. */
export interface Host {
  readonly api: string
  readonly transport: Transport
  readonly events: Emitter
  /** Runs `work` while no other instance of the app runs work of this name. Absent for a lone instance. */
  readonly lock?: Peers['lock'] | undefined
  /** Shares the throttles' counts with the other instances. Absent for a lone instance. */
  readonly share?: Peers['share'] | undefined
}

// From the registry, because the ESM and CommonJS builds can load side by side.
export const HOST: unique symbol = Symbol.for('restwright.host')

/** The context holds a function, so that printing it does not print the client's insides. */
export function hostOf(context: CallContext): Host | undefined {
  return (context as { [HOST]?: () => Host })[HOST]?.()
}
