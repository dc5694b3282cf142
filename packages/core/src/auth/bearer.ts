import type { Authenticator, CallContext, Credentials } from '../call/authenticator.ts'
import { AuthError, DefinitionError } from '../errors/errors.ts'
import { after, ignore } from '../util/async/maybe-promise.ts'
import { type Refresher, refresherOf } from './refresher.ts'
import type { TokenSource } from './token-source.ts'

/** A token, a function that gives one, or a `TokenSource`. */
export type TokenProvider = string | TokenSource['getToken'] | TokenSource

/** The options of `bearer`. */
export interface BearerOptions {
  /** What stands before the token. Default: `'Bearer'`. */
  prefix?: string
  /** Default: `'authorization'`. */
  header?: string
  /** The statuses that mean "renew the token". Default: `[401]`. */
  refreshOn?: readonly number[]
  /** Without a token, send the request as it is instead of throwing an AuthError. */
  optional?: boolean
}

const ANONYMOUS: Credentials = { identity: '' }
/** How long a call keeps an expiring token without asking again, in milliseconds. */
const FRESH_FOR = 1000

/**
 * Sends `Authorization: Bearer <token>`.
 *
 * @example
 * bearer({ getToken: () => session.token, refreshToken: () => session.renew() })
 */
export function bearer(provider: TokenProvider, options: BearerOptions = {}): Authenticator {
  const { prefix = 'Bearer', header = 'authorization', ...rest } = options
  return tokenAuthenticator('bearer', provider, rest, (token) => ({
    headers: { [header]: prefix ? `${prefix} ${token}` : token },
  }))
}

/** An authenticator that asks `provider` on each call, and renews the token once when the API refuses it. */
export function tokenAuthenticator(
  name: string,
  provider: TokenProvider,
  { refreshOn = [401], optional }: Pick<BearerOptions, 'refreshOn' | 'optional'>,
  place: (token: string) => Pick<Credentials, 'headers' | 'query' | 'body'>,
): Authenticator {
  const source = toTokenSource(name, provider)
  const refresher: Refresher | undefined = source.refreshToken ? refresherOf(source) : undefined

  function toCredentials(given: unknown): Credentials {
    // A token that was read from a file often ends in a line break.
    const token = typeof given === 'string' ? given.trim() : ''
    if (token !== '') return { ...place(token), identity: token }
    if (optional) return ANONYMOUS
    throw new AuthError('the token provider gave no token')
  }

  if (typeof provider === 'string') {
    let fixed: Credentials | undefined
    return { authenticate: () => (fixed ??= toCredentials(provider)) }
  }

  function hold(first: string | null | undefined, askedAt: number, context: CallContext): Credentials {
    const credentials = toCredentials(first)
    if (!refresher || !first) return credentials
    let token = first
    let heldSince = Date.now()
    const held: Credentials = {
      ...credentials,
      recover: ({ status }) =>
        refreshOn.includes(status)
          ? refresher.renew(token, askedAt, context).then((renewed) => hold(renewed, askedAt, context))
          : undefined,
    }
    const update = async (): Promise<void> => {
      const clock = refresher.clock
      const latest = await source.getToken(context)
      if (!latest) return
      // The identity stays: the call's cache key is made already.
      Object.assign(held, place(latest))
      ;[token, askedAt, heldSince] = [latest, clock, Date.now()]
    }
    // After a failure the old token goes out, and the API's answer decides.
    const $update = (): Promise<void> | undefined =>
      Date.now() - heldSince > FRESH_FOR ? update().catch(ignore) : undefined
    return source.$expires ? Object.assign(held, { $update }) : held
  }

  return {
    authenticate(context) {
      const askedAt = refresher?.clock ?? 0
      return after(source.getToken(context), (token) => hold(token, askedAt, context))
    },
  }
}

function toTokenSource(name: string, provider: TokenProvider): TokenSource {
  if (typeof provider === 'string') return { getToken: () => provider }
  if (typeof provider === 'function') return { getToken: provider }
  if (typeof provider?.getToken === 'function') return provider
  throw new DefinitionError(`${name}(): expected a string, a function, or an object with getToken`)
}
