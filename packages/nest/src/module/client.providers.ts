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
import { assertDefinition, bindingOf, rememberCallers } from '@restwright/core/internal/gateway'
import { getApiToken } from '../inject/tokens.ts'
import { AMBIENT, type AmbientRequest } from '../request/ambient-request.ts'
import { bootCheck } from './boot-check.provider.ts'
import { injectablesOf, type Injected, isClass } from './injectables.ts'
import { logOptions, noteLoggedFailures } from './logging.ts'
import type { Registration, RestwrightClientOptions, RestwrightMiddleware } from './module-options.ts'
import { explainUnbound, mayBePerUser } from './per-user.ts'

/** Never exported from a module, so that each API keeps its own. */
export const CLIENT_OPTIONS: symbol = Symbol.for('restwright.options')
const CLOSER = Symbol.for('restwright.closer')

/** The client, the classes that it uses, and the hook that closes it. */
export function clientProviders(registration: Registration<AnyApi>): Provider[] {
  const { api, name, ambientRequest = true } = registration
  const token = getApiToken(api, name)
  const injectables = injectablesOf(registration)
  return [
    ...injectables.classes,
    bootCheck(token, api.$api.name),
    {
      provide: token,
      inject: [CLIENT_OPTIONS, { token: AMBIENT, optional: true }, ...injectables.tokens],
      // Another client of the app may have installed the ambient request.
      useFactory: (
        options: RestwrightClientOptions,
        ambient: AmbientRequest | undefined,
        ...instances: unknown[]
      ) =>
        buildClient(
          registration,
          options,
          injectables.resolve(instances),
          ambientRequest ? ambient : undefined,
        ),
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
  { api, name, ambientRequest }: Registration<AnyApi>,
  options: RestwrightClientOptions,
  injected: Injected,
  ambient: AmbientRequest | undefined,
): Client<AnyApi> {
  const place = api.$api.name
  assertDefinition(options, place, 'the factory returned no options')
  assertDefinition(
    !('ambientRequest' in options),
    place,
    'put "ambientRequest" beside the factory, not in it',
  )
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
  const credentials = tokenProvider === undefined ? auth : withBearer(place, tokenProvider, auth)
  const allMiddleware = [...injected.middleware, ...middleware]
  const allRelated = [...injected.related, ...related]
  const ownContext = (): Record<string, unknown> => ({
    request: ambient?.current(),
    ...(typeof context === 'function' ? context() : context),
  })
  const client = createClient(api, {
    ...rest,
    logger,
    logLevel,
    name,
    middleware: ambient ? allMiddleware.map((entry) => ambient.keptAcross(entry)) : allMiddleware,
    related: allRelated,
    auth: ambient ? credentials : explainUnbound(credentials, ownContext),
    context: ownContext,
  })
  if (allRelated.length > 0) rememberCallers(bindingOf(client).runner)
  if (ambientRequest === undefined && mayBePerUser({ ...options, tokenProvider }))
    ambient?.warnOf(name === undefined ? place : `${place} (${name})`)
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
