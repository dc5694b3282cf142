import type { OnApplicationShutdown, Provider } from '@nestjs/common'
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
import { bootCheck } from './boot-check.provider.ts'
import { injectablesOf, type Injected, isClass } from './injectables.ts'
import { logOptions, noteLoggedFailures } from './logging.ts'
import type { Registration, RestwrightClientOptions, RestwrightMiddleware } from './module-options.ts'
import { currentRequest } from './request-context.module.ts'
import { getApiToken } from './tokens.ts'

/** Never exported from a module, so that each API keeps its own. */
export const CLIENT_OPTIONS: symbol = Symbol.for('restwright.options')
const CLOSER = Symbol.for('restwright.closer')

/** The client, the classes that it uses, and the hook that closes it. */
export function clientProviders(registration: Registration<AnyApi>): Provider[] {
  const { api, name } = registration
  const token = getApiToken(api, name)
  const injectables = injectablesOf(registration)
  return [
    ...injectables.classes,
    bootCheck(token, api.$api.name),
    {
      provide: token,
      inject: [CLIENT_OPTIONS, ...injectables.tokens],
      useFactory: (options: RestwrightClientOptions, ...instances: unknown[]) =>
        buildClient(api, name, options, injectables.resolve(instances)),
    },
    { provide: CLOSER, inject: [token, CLIENT_OPTIONS], useFactory: closer },
  ]
}

/** The last hook: the others, and the requests still being answered, may need the client. */
function closer(
  client: Partial<Client<AnyApi>>,
  options: RestwrightClientOptions | undefined,
): OnApplicationShutdown {
  return {
    async onApplicationShutdown() {
      try {
        // A test's stand-in for the client may have no `$close`.
        await client.$close?.()
      } finally {
        await options?.afterClose?.()
      }
    },
  }
}

function buildClient(
  api: AnyApi,
  name: string | undefined,
  options: RestwrightClientOptions,
  injected: Injected,
): Client<AnyApi> {
  const place = api.$api.name
  assertDefinition(options, place, 'the factory returned no options')
  const {
    tokenProvider = injected.tokenProvider,
    afterClose,
    auth,
    context,
    middleware = [],
    related = [],
    ...rest
  } = options
  assertDefinition(
    injected.tokenProvider === undefined || tokenProvider === injected.tokenProvider,
    place,
    '"tokenProvider" is given both beside the factory and by it',
  )
  assertDefinition(
    Array.isArray(middleware) && Array.isArray(related),
    place,
    '"middleware" and "related" must be arrays',
  )
  assertDefinition(
    !isClass<TokenSource>(tokenProvider, 'getToken') &&
      !middleware.some((entry) => isClass<RestwrightMiddleware>(entry, 'use')),
    place,
    'put a "tokenProvider" or "middleware" class beside the factory, not in it',
  )
  assertDefinition(
    afterClose === undefined || typeof afterClose === 'function',
    place,
    '"afterClose" must be a function',
  )
  const { logger, logLevel } = logOptions(name, options)
  const client = createClient(api, {
    ...rest,
    logger,
    logLevel,
    name,
    middleware: [...injected.middleware, ...middleware],
    related: [...injected.related, ...related],
    auth: tokenProvider === undefined ? auth : withBearer(place, tokenProvider, auth),
    context: () => ({ request: currentRequest(), ...(typeof context === 'function' ? context() : context) }),
  })
  if (logger) noteLoggedFailures(client)
  return client
}

/** Beside named profiles, the token provider is the default one. */
function withBearer(
  place: string,
  provider: TokenProvider,
  auth: ClientOptions['auth'],
): ClientOptions['auth'] {
  const usable =
    ['string', 'function'].includes(typeof provider) ||
    typeof (provider as TokenSource | null)?.getToken === 'function'
  assertDefinition(usable, place, '"tokenProvider" has no getToken method')
  if (auth === undefined) return bearer(provider)
  assertDefinition(
    typeof auth === 'object' && !('authenticate' in auth) && !('default' in auth),
    place,
    '"tokenProvider" is the default authenticator, so "auth" can only add other profiles',
  )
  return { ...auth, default: bearer(provider) }
}
