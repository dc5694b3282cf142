import type { CallBounds } from '../../call/bounds.ts'
import type { Call } from '../../call/call.ts'
import type { Emitter } from '../../call/events.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import type { PathTarget } from '../../paths/targets.ts'
import type { GatewayRoute } from '../protocol/route.ts'
import type { WireInput } from '../protocol/wire.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { Layer, Layers } from './layers.ts'

/** What the exchange reads and notes of a call. */
export type CallState = Pick<Call, 'attempt' | 'mayHaveChanged'>

/** One call's way to the gateway. */
export interface Passage {
  readonly call: CallState
  readonly bounds?: CallBounds
  /** Ends a wait when the call is cancelled. */
  readonly within?: <T>(work: Promise<T>) => Promise<T>
  send(request: ApiRequest): Promise<ApiResponse>
}

export interface StreamedCall {
  readonly operation: Operation
  readonly request: ApiRequest
  readonly events: Emitter
  readonly dropped: readonly PathTarget[]
  readonly signal: AbortSignal | undefined
  readonly bounds: CallBounds
  readonly onProgress: OperationInput['onProgress']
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
  /** The last layer is the call's own, and has yet to be checked. */
  readonly openPassage: (runner: GatewayRunner, layers: Layers, operation: Operation) => Passage
  /** Told that a call starts. What it returns is told if the call fails. */
  readonly watchCall?: (runner: Runner, request: ApiRequest) => (error: unknown, call?: CallState) => void
  readonly checkInput?: (operation: Operation, input: WireInput) => unknown
  /** Sees each answer before it is read. */
  readonly checkAnswer?: (operation: Operation, response: ApiResponse) => void
  /** Sees the JSON of each good answer, and gives the error to throw if it is not the gateway's own. */
  readonly checkBody?: (operation: Operation, response: ApiResponse, body: unknown) => unknown
  readonly readStream?: (response: ApiResponse, call: StreamedCall) => unknown
  /** Where a request's body holds files, makes an upload of it. */
  readonly packUpload?: (request: ApiRequest, operation: Operation) => Promise<void>
  readonly routeOf?: (operation: Operation, own: Layer) => GatewayRoute
  readonly goLive?: (runner: GatewayRunner, options: GatewayClientOptions) => Live
  /** Told that the client closes. */
  readonly close?: (runner: Runner) => void
}

export interface GatewayRunner extends Runner {
  readonly parts: CallParts
  readonly url: string
}
