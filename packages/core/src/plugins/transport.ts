import type { Credentials } from '../call/authenticator.ts'
import type { HeaderMap } from '../http/headers.ts'
import type { WireBody } from '../http/request.ts'

/** One request as it goes on the wire, credentials included. */
export interface TransportRequest {
  readonly api: string
  readonly operation: string
  readonly template: string
  readonly method: string
  readonly url: string
  readonly headers: HeaderMap
  readonly body: WireBody | undefined
  /** Whether the body of a successful response should come as a stream. */
  readonly stream: boolean
  /** The most bytes to buffer, counted after decompression. */
  readonly maxBodySize: number
  /** Whether a transport that cannot see redirects may follow them blindly: no secret would go along. */
  readonly mayFollow?: boolean
  /** Aborts on a time-out, and when the caller gives up. */
  readonly signal: AbortSignal
}

/** What a transport gives for one request. */
export interface TransportResponse {
  readonly status: number
  readonly headers?: Readonly<Record<string, string>>
  /** Where the answer came from, if the transport itself followed a redirect. */
  readonly url?: string | undefined
  /** Decompressed. */
  readonly body?: string | Uint8Array | ReadableStream<Uint8Array> | null
}

/**
 * Sends one request and resolves for every status. It rejects with a ConnectionError when no answer came.
 *
 * @example
 * const transport: Transport = { send: async () => ({ status: 200, body: '{"id":1}' }) }
 */
export interface Transport {
  send(request: TransportRequest): Promise<TransportResponse>
  close?(): Promise<void>
}

/** What the pipeline knows of a request that the wire does not show. For the transports of the testing entry. */
export interface Provenance {
  /** What the authenticator and its signer added. */
  readonly added: readonly (Credentials | undefined)[]
  readonly bases: readonly { readonly prefix: string }[]
}

/** Holds a function, so that printing a request does not print it. From the registry, as two builds can load. */
export const PROVENANCE: unique symbol = /* @__PURE__ */ Symbol.for('restwright.provenance')
