import type { Authenticator, CallContext } from '../../call/authenticator.ts'
import type { TransferOptions } from '../../call/call.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'
import type { CachePolicy, Settings } from './settings.ts'

export interface CacheOptions extends CachePolicy {
  /** Who is asking, in place of a hash of the credentials, so that entries outlive a token. */
  scope?: (context: CallContext) => MaybePromise<string | number | undefined>
  /** Asks the API whatever is cached, and caches its answer. */
  refresh?: boolean
}

/** Named authenticators. An operation uses `default` unless its `auth` names another. */
export type AuthProfiles = Readonly<Record<string, Authenticator>>

/** The settings of a client or a call, which unlike a definition may hold secrets. */
export interface ClientSettings extends Omit<Settings, 'auth' | 'cache'> {
  /** An authenticator, named profiles, the name of a profile, or `false` for none. */
  auth?: Authenticator | AuthProfiles | string | false
  cache?: CacheOptions | false
  /** Values for token providers and `cache.scope`. A function is asked on each call. */
  context?: Readonly<Record<string, unknown>> | (() => Readonly<Record<string, unknown>>)
}

/** What any one call can set. Its settings come before those of the client and the definition. */
export interface CallOptions extends Omit<ClientSettings, 'idempotencyKey'>, Omit<TransferOptions, 'stream'> {
  /** `true` makes a key for this write. Text is the key itself. */
  idempotencyKey?: boolean | string | undefined
  /** The call rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}
