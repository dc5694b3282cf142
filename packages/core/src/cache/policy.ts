import type { Call } from '../call/call.ts'
import type { ApiResponse } from '../http/response.ts'
import type { CacheOptions } from '../model/settings/call-options.ts'
import type { Cancellation } from '../util/async/cancellation.ts'
import { after, type MaybePromise } from '../util/async/maybe-promise.ts'

export interface ReadPolicy extends CacheOptions {
  readonly ttl: number
  /** The auth profile in use. Two profiles never share entries, even within one scope. */
  readonly profile: string
  readonly timeout: number | false
  /** Paths besides the request's own, under which any invalidation drops the entry. */
  readonly dependsOn?: readonly string[] | undefined
}

export interface CachedCall extends Call {
  /** Makes this call once more with no caller, through all its stages and checks. */
  repeat?: ((cancellation: Cancellation) => Promise<void>) | undefined
  /** How the caller reads a response, where that is not as the operation's plain result. Throws to refuse it. */
  read?: ((response: ApiResponse, call: CachedCall) => Promise<unknown>) | undefined
  /** Set by `read` where the answer can change while its body stays the same, so that a 304 proves nothing. */
  unvalidated?: boolean
  /** On a hit in this process's memory, the entry. It is the same object for as long as it is served. */
  hit?: object
  /** Set on that second call. */
  readonly inBackground?: boolean
}

/** How long past its `ttl` an entry with an ETag or a Last-Modified is kept, to be revalidated. */
const REVALIDATION_WINDOW = 60 * 60 * 1000

export function lifetimeOf(policy: ReadPolicy, revalidatable: boolean): number {
  const { ttl, staleWhileRevalidate = 0, staleIfError = 0 } = policy
  return ttl + Math.max(staleWhileRevalidate, staleIfError, revalidatable ? REVALIDATION_WINDOW : 0)
}

/** Who is asking, or `undefined` where that is not known and so nothing may be cached. */
export function askerOf(call: Call, { scope, profile }: ReadPolicy): MaybePromise<string | undefined> {
  const identity = call.credentials ? call.credentials.identity : ''
  const byCredentials = identity === undefined ? undefined : `${profile} credentials ${identity}`
  if (scope === undefined) return byCredentials
  return after(scope(call.context()), (name) =>
    // Anything else, such as a user object, would turn into the same text for everyone.
    (typeof name === 'string' && name !== '') || typeof name === 'number'
      ? `${profile} scope ${name}`
      : byCredentials,
  )
}
