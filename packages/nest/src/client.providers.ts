import type { OnApplicationShutdown, Provider, Type } from '@nestjs/common'
import {
  type AnyApi,
  bearer,
  type Client,
  type ClientOptions,
  createClient,
  type TokenProvider,
  type TokenSource,
} from '@restwright/core'
import { assertDefinition } from '@restwright/core/internal'
import type { Registration, RestwrightClientOptions } from './module-options.ts'
import { currentRequest } from './request-context.module.ts'
import { getApiToken } from './tokens.ts'

/** Never exported from a module, so that each API keeps its own. */
export const CLIENT_OPTIONS: symbol = Symbol.for('restwright.options')
const CLOSER = Symbol.for('restwright.closer')

/** The client, its token provider where that is a class, and the hook that closes it. */
export function clientProviders({ api, name, tokenProvider }: Registration<AnyApi>): Provider[] {
  const token = getApiToken(api, name)
  const [classes, plain] = isClass(tokenProvider) ? [[tokenProvider]] : [[], tokenProvider]
  return [
    ...classes,
    {
      provide: token,
      inject: [CLIENT_OPTIONS, ...classes],
      useFactory: (options: RestwrightClientOptions, injected?: TokenSource) =>
        buildClient(api, name, options, injected ?? plain),
    },
    {
      provide: CLOSER,
      inject: [token],
      // The last hook: the others, and the requests still being answered, may need the client.
      // A test's stand-in for the client may have no `$close`.
      useFactory: (client: Partial<Client<AnyApi>>): OnApplicationShutdown => ({
        onApplicationShutdown: () => client.$close?.(),
      }),
    },
  ]
}

function isClass(provider: unknown): provider is Type<TokenSource> {
  if (typeof provider !== 'function') return false
  const prototype = provider.prototype as Partial<TokenSource> | undefined
  return prototype?.getToken !== undefined || /^class\b/.test(Function.prototype.toString.call(provider))
}

function buildClient(
  api: AnyApi,
  name: string | undefined,
  options: RestwrightClientOptions,
  registered: TokenProvider | undefined,
): Client<AnyApi> {
  const place = api.$api.name
  assertDefinition(options, place, 'the factory returned no options')
  const { tokenProvider = registered, auth, context, ...rest } = options
  assertDefinition(
    registered === undefined || tokenProvider === registered,
    place,
    '"tokenProvider" is given both beside the factory and by it',
  )
  assertDefinition(
    !isClass(tokenProvider),
    place,
    'put a "tokenProvider" class beside the factory, not in it',
  )
  return createClient(api, {
    ...rest,
    name,
    auth: tokenProvider === undefined ? auth : withBearer(place, tokenProvider, auth),
    context: () => ({ request: currentRequest(), ...(typeof context === 'function' ? context() : context) }),
  })
}

/** Beside named profiles, the token provider is the default one. */
function withBearer(
  place: string,
  provider: TokenProvider,
  auth: ClientOptions['auth'],
): ClientOptions['auth'] {
  const usable = typeof provider !== 'object' || typeof provider?.getToken === 'function'
  assertDefinition(usable, place, '"tokenProvider" has no getToken method')
  if (auth === undefined) return bearer(provider)
  assertDefinition(
    typeof auth === 'object' && !('authenticate' in auth) && !('default' in auth),
    place,
    '"tokenProvider" is the default authenticator, so "auth" can only add other profiles',
  )
  return { ...auth, default: bearer(provider) }
}
