import type { TokenSource } from '../auth/token-source.ts'
import type { CallContext } from '../call/authenticator.ts'
import { FUNCTION } from '../model/settings/rules.ts'
import { hostOf } from '../plugins/host.ts'
import { serverFinder } from './discovery.ts'
import { TokenKeeper } from './keeper.ts'
import { isStoreFailure, keyvTokens } from './keyv-tokens.ts'
import { KnownTokens } from './known-tokens.ts'
import { memoryTokens } from './memory-tokens.ts'
import { OAuthError, signInRequired } from './oauth-error.ts'
import {
  checkOptions,
  DURATION,
  grantName,
  missing,
  type OAuthOptions,
  type Params,
  scopedParams,
  toSearchParams,
  URL_RULE,
} from './options.ts'
import { readCallback, startRedirect } from './sign-in.ts'
import { requestTokens } from './token-request.ts'

type UserId = string | number | bigint

/** The options of `authorizationCode`. */
export type AuthorizationCodeOptions = OAuthOptions & {
  authorizationUrl?: string | undefined
  redirectUri: string
  /** Whose tokens a call uses. Default: `context.user`. */
  user?: ((context: CallContext) => UserId | null | undefined) | undefined
  /**
   * While the `store` is down, a user's unexpired token is used for this long after it was last read or saved, in
   * milliseconds. A sign-out on another instance can go unnoticed for as long. Default: 0.
   */
  storeGrace?: number | undefined
} & ({ issuer: string } | { authorizationUrl: string; tokenUrl: string })

/** A token provider that also signs users in and out. An app with one user leaves `user` out everywhere. */
export interface AuthorizationCode extends Required<TokenSource> {
  /** Send the user to `url`, and keep `pending` in their session. `params` are added to the URL. */
  startSignIn(options?: { params?: Params }): Promise<{ url: string; pending: string }>
  /** Checks the callback, trades its code for tokens, and stores them. `callbackUrl` may be only a path. */
  finishSignIn(options: {
    callbackUrl: string | URL
    pending: string | null | undefined
    user?: UserId
  }): Promise<void>
  /** Whether the user has tokens that are not known to be dead. It sends no request. */
  isSignedIn(user?: UserId): Promise<boolean>
  /** Forgets the user's tokens. */
  signOut(user?: UserId): Promise<void>
}

const PLACE = 'authorizationCode()'

/**
 * A token provider for an app that acts for its users: the authorization code flow, with PKCE.
 *
 * @example
 * const oauth = authorizationCode({ issuer, clientId, clientSecret, redirectUri, store })
 * const client = createClient(blog, { baseUrl, auth: bearer(oauth) })
 * await client.posts.list({ context: { user: 'ann' } })
 */
export function authorizationCode(options: AuthorizationCodeOptions): AuthorizationCode {
  checkOptions(PLACE, options, {
    authorizationUrl: URL_RULE,
    redirectUri: URL_RULE,
    user: FUNCTION,
    storeGrace: DURATION,
  })
  const { issuer, tokenUrl, authorizationUrl, clientId, redirectUri, renewBefore, onError } = options
  if (!redirectUri) throw missing(PLACE, '"redirectUri"')
  if (!issuer && !authorizationUrl) throw missing(PLACE, '"authorizationUrl" or "issuer"')
  const grant = grantName('authorization_code', options)
  const findServer = serverFinder(options, {
    token_endpoint: tokenUrl,
    authorization_endpoint: authorizationUrl,
  })
  const stored = options.store ? keyvTokens(options.store, grant, options.storeTimeout) : memoryTokens()
  const known = options.storeGrace ? new KnownTokens(stored, options.storeGrace, onError) : undefined
  const store = known ?? stored
  const keeper = new TokenKeeper({
    grant,
    store,
    spends: true,
    renewBefore,
    onError,
    async obtain(current, host) {
      if (!current) throw signInRequired('there are no tokens for this user')
      if (!current.refreshToken) throw signInRequired('the token cannot be renewed without a refresh token')
      const params = toSearchParams({ ...options.params, refresh_token: current.refreshToken })
      const tokens = await requestTokens(await findServer(host), options, host, 'refresh_token', params)
      return { ...tokens, refreshToken: tokens.refreshToken ?? current.refreshToken }
    },
  })

  function userOf(context: CallContext): string {
    if (!options.user) return toKey(context.user)
    const user = options.user(context)
    if (user === undefined || user === null) throw signInRequired('the call has no user')
    return toKey(user)
  }

  return {
    $expires: true,
    async getToken(context) {
      const user = userOf(context)
      try {
        return known?.standIn(user) ?? (await keeper.accessToken(user, hostOf(context)))
      } catch (error) {
        return (isStoreFailure(error) && known?.standIn(user)) || Promise.reject(error)
      }
    },
    async refreshToken(context) {
      const user = userOf(context)
      known?.forget(user)
      return (await keeper.renew(user, hostOf(context), context.rejectedToken)).accessToken
    },
    async startSignIn({ params } = {}) {
      const all = scopedParams(options, { ...params, client_id: clientId, redirect_uri: redirectUri })
      return startRedirect(await findServer(), all)
    },
    async finishSignIn({ callbackUrl, pending, user }) {
      const key = toKey(user)
      if (options.user && user === undefined) throw new OAuthError('finishSignIn: "user" is missing')
      const server = await findServer()
      const callback = new URLSearchParams(/\?([^#]*)/.exec(String(callbackUrl))?.[1])
      // With no issuer given, there is nothing to compare it with.
      if (!issuer) callback.delete('iss')
      const proof = readCallback(server, clientId, callback, pending)
      // Throws for a record of an unknown format, before the code is spent.
      await store.read(key)
      const params = toSearchParams({ ...options.params, ...proof, redirect_uri: redirectUri })
      await keeper.set(key, await requestTokens(server, options, undefined, 'authorization_code', params))
    },
    isSignedIn: async (user) => keeper.hasUsableTokens(toKey(user)),
    signOut: async (user) => keeper.set(toKey(user), undefined),
  }
}

/** Anything else is refused: as text, all objects would be one user. */
function toKey(user: unknown): string {
  if (user === undefined) return ''
  if (typeof user === 'string' && user !== '') return user
  if (typeof user === 'bigint' || (typeof user === 'number' && Number.isFinite(user))) return String(user)
  throw new OAuthError('a user must be named by a string or a number')
}
