import type { CallContext } from '../call/authenticator.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** What a `TokenSource` is told when it is asked for a new token. */
export interface RefreshContext extends CallContext {
  /** The token that the API has just refused. */
  readonly rejectedToken: string
}

/** A token provider that can also renew its token. */
export interface TokenSource {
  /** Asked on every request. */
  getToken(context: CallContext): MaybePromise<string | null | undefined>
  /** Runs once for all calls that held the rejected token. If it returns nothing, `getToken` is asked. */
  refreshToken?(context: RefreshContext): MaybePromise<string | null | undefined | void>
  /** @internal One context always means one user, so a call that has waited may ask again. */
  readonly $expires?: true
}
