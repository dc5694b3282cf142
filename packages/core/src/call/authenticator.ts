import type { WireBody } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** What a token provider or a cache scope knows of a call, with the values of the `context` option. */
export interface CallContext {
  readonly api: string
  readonly operation: string
  /** In a Nest app, the incoming request. */
  readonly request?: unknown
  readonly [key: string]: unknown
}

/** What to add to a request. It is added last, so no middleware, event, error or cache entry holds it. */
export interface Credentials {
  readonly headers?: Readonly<Record<string, string>>
  readonly query?: Readonly<Record<string, string>>
  /** Merged into a JSON, form or multipart body. */
  readonly body?: Readonly<Record<string, string>>
  /** Who is asking. Its hash goes into cache keys. Without one, reads are not cached. */
  readonly identity?: string | undefined
  /** Asked once when the API refuses a request. New credentials send it again; `undefined` lets it fail. */
  readonly recover?: (response: ApiResponse) => MaybePromise<Credentials | undefined>
  /** Asked on each attempt, with the final URL and body. */
  readonly sign?: (
    request: SignableRequest,
  ) => MaybePromise<Pick<Credentials, 'headers' | 'query'> | undefined>
  /** @internal Asked before each attempt, to replace in place a token that may have expired during a wait. */
  readonly $update?: () => Promise<void> | undefined
}

/** A request with its final URL and body, which a signature covers. */
export interface SignableRequest {
  readonly method: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: WireBody | undefined
}

/**
 * Gives the credentials for a call.
 *
 * @example
 * const session: Authenticator = { authenticate: () => ({ headers: { cookie }, identity: userId }) }
 */
export interface Authenticator {
  authenticate(context: CallContext): MaybePromise<Credentials>
}
