import type { CallBounds } from '../../call/bounds.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Destination, Operation, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import type { PathTarget } from '../../paths/targets.ts'
import type { WireInput } from '../protocol/wire.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { Layer, Layers } from './layers.ts'

/** What the exchange notes of a call. */
export type CallState = { mayHaveChanged?: boolean }

/** One call on its way to the gateway. */
export interface GatewayCall {
  readonly runner: GatewayRunner
  /** The last is the call's own, and has yet to be checked. */
  readonly layers: Layers
  readonly operation: Operation
  readonly input: OperationInput
  readonly destination: Destination
  readonly request: ApiRequest
  dropped: readonly PathTarget[]
  state: CallState
}

export interface Live {
  /** The `fetch` for calls. It numbers each write, so that its echo can be told. */
  readonly fetch: NonNullable<GatewayClientOptions['fetch']>
  readonly close: () => void
}

/** What a gateway client is built from. The full client has them all, and a lite one those of its features. */
export interface CallParts {
  /** Checks the settings of a client, which may also have `ownKeys`. */
  readonly checkSettings: (settings: Layer, api: string, ownKeys: readonly string[]) => void
  readonly checkUrl?: (url: unknown, api: string) => void
  /** Prepares a call's request, sends it, and reads the answer. */
  readonly carry: (call: GatewayCall) => Promise<Outcome>
  readonly checkInput?: (call: GatewayCall, input: WireInput) => unknown
  /** Sees each answer before it is read. */
  readonly checkAnswer?: (operation: Operation, response: ApiResponse) => void
  /** Sees the JSON of each good answer, and gives the error to throw if it is not the gateway's own. */
  readonly checkBody?: (operation: Operation, response: ApiResponse, body: unknown) => unknown
  readonly readStream?: (response: ApiResponse, call: GatewayCall, bounds: CallBounds) => unknown
  /** Where a request's body holds files, makes an upload of it. */
  readonly packUpload?: (request: ApiRequest, operation: Operation) => Promise<void>
  /** Where a call goes that has a route beside its operation's, as a download has. */
  readonly destinationOf?: (operation: Operation, layers: Layers) => Destination | undefined
  readonly goLive?: (runner: GatewayRunner, options: GatewayClientOptions) => Live
  /** Told that the client closes. */
  readonly close?: (runner: Runner) => void
}

export interface GatewayRunner<Parts extends CallParts = CallParts> extends Runner {
  readonly parts: Parts
  readonly url: string
}
