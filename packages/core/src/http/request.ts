import { isStream } from '../util/async/streams.ts'
import type { BodyFormat } from './codec.ts'
import type { HeaderMap } from './headers.ts'
import type { ApiResponse } from './response.ts'

/** A request as middleware sees it: before credentials are added and the body is serialised. */
export interface ApiRequest {
  readonly api: string
  /** Such as `posts.get`; `$raw` for a raw request. */
  readonly operation: string
  /** The path as it was defined, such as `/posts/{id}`. */
  readonly template: string
  method: string
  url: string
  headers: HeaderMap
  /** In the API's names. */
  body: unknown
  bodyFormat: BodyFormat | undefined
}

/**
 * Runs once for each call, around the cache and the retries. `next` resolves for every status.
 *
 * @example
 * const tenant: Middleware = (request, next) => next({ ...request, headers: { ...request.headers, 'x-tenant': 'a' } })
 */
export type Middleware = (
  request: ApiRequest,
  next: (request: ApiRequest) => Promise<ApiResponse>,
) => Promise<ApiResponse>

/** A stream can be read once. A function that makes the stream can be asked again. */
export function isReplayable(body: unknown): boolean {
  return !isStream(body)
}

/** How far an upload or a download has come. */
export interface Progress {
  /** Bytes so far. */
  readonly loaded: number
  /** Bytes in all, where that is known. */
  readonly total: number | undefined
}

/** A body as it goes on the wire. */
export type WireBody = string | Uint8Array | Blob | AsyncIterable<Uint8Array>
