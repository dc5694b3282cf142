import type { TokenSource } from '../auth/token-source.ts'
import { hostOf } from '../plugins/host.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { serverFinder } from './discovery.ts'
import { TokenKeeper } from './keeper.ts'
import { keyvTokens } from './keyv-tokens.ts'
import { checkOptions, grantName, missing, type OAuthOptions, scopedParams } from './options.ts'
import { requestTokens } from './token-request.ts'
import { isDue, type Tokens, type TokenStore } from './tokens.ts'

/** The options of `clientCredentials`, which needs a `tokenUrl` or an `issuer`. */
export type ClientCredentialsOptions = OAuthOptions & ({ tokenUrl: string } | { issuer: string })

const PLACE = 'clientCredentials()'
const THE_APP = ''

/**
 * A token provider for an app that acts as itself.
 *
 * @example
 * createClient(blog, { baseUrl, auth: bearer(clientCredentials({ tokenUrl, clientId, clientSecret })) })
 */
export function clientCredentials(options: ClientCredentialsOptions): Required<TokenSource> {
  checkOptions(PLACE, options)
  if (!options.clientSecret && options.clientAuth !== 'none') throw missing(PLACE, '"clientSecret"')
  const { renewBefore, onError } = options
  const grant = grantName('client_credentials', options)
  const findServer = serverFinder(options, { token_endpoint: options.tokenUrl })
  const store = new BackedToken(
    options.store && keyvTokens(options.store, grant, options.storeTimeout),
    onError,
  )
  const keeper = new TokenKeeper({
    grant,
    store,
    renewBefore,
    onError,
    async obtain(_, host) {
      const server = await findServer(host)
      const tokens = await requestTokens(server, options, host, 'client_credentials', scopedParams(options))
      return { ...tokens, refreshToken: undefined }
    },
  })
  return {
    $expires: true,
    getToken: (context) =>
      store.latest && !isDue(store.latest, renewBefore)
        ? store.latest.accessToken
        : keeper.accessToken(THE_APP, hostOf(context)),
    refreshToken: async (context) =>
      (await keeper.renew(THE_APP, hostOf(context), context.rejectedToken)).accessToken,
  }
}

/** The app's token, in memory and in a shared store. It can always be had anew, so the store may fail. */
class BackedToken implements TokenStore {
  latest: Tokens | undefined
  readonly #shared: TokenStore | undefined
  readonly #onError: (error: unknown) => void
  /** What could not be read is not overwritten. */
  #wasRead = false

  constructor(shared: TokenStore | undefined, onError: (error: unknown) => void = ignore) {
    this.#shared = shared
    this.#onError = onError
  }

  async read(user: string): Promise<Tokens | undefined> {
    try {
      const stored = await this.#shared?.read(user)
      if (stored && stored.obtainedAt >= (this.latest?.obtainedAt ?? 0)) this.latest = stored
      this.#wasRead = true
    } catch (error) {
      this.#wasRead = false
      this.#onError(error)
    }
    return this.latest
  }

  async write(user: string, tokens: Tokens): Promise<void> {
    if (this.#wasRead) await this.#shared?.write(user, tokens).catch(this.#onError)
    this.latest = tokens
  }

  async delete(user: string): Promise<void> {
    this.latest = undefined
    await this.#shared?.delete(user)
  }
}
