import { type DynamicModule, Module, type Provider } from '@nestjs/common'
import type { AnyApi, ApiResource } from '@restwright/core'
import { assertDefinition, assertKnownKeys } from '@restwright/core/internal/gateway'
import { clientToken, getApiToken, getResourceToken } from '../inject/tokens.ts'
import { RequestContextModule } from '../request/request-context.module.ts'
import { CLIENT_OPTIONS, clientProviders } from './client.providers.ts'
import type {
  Registration,
  RestwrightAsyncOptions,
  RestwrightFeatureOptions,
  RestwrightModuleOptions,
  RestwrightOptionsFactory,
} from './module-options.ts'

const FACTORY_KEYS = ['useFactory', 'useClass', 'useExisting'] as const
const ASYNC_KEYS = [
  'api',
  'name',
  'isGlobal',
  'ambientRequest',
  'imports',
  'tokenProvider',
  'middleware',
  'related',
  'inject',
  ...FACTORY_KEYS,
]

/** Provides Restwright clients. Import one `forRoot` or `forRootAsync` for each API. */
@Module({})
export class RestwrightModule {
  /**
   * Provides an API's client, which closes when the app shuts down.
   *
   * @example
   * RestwrightModule.forRoot({ api: blog, baseUrl, tokenProvider: BlogTokens, ambientRequest: false })
   */
  static forRoot<A extends AnyApi>(options: RestwrightModuleOptions<A>): DynamicModule {
    const {
      api,
      name,
      isGlobal,
      ambientRequest,
      imports,
      tokenProvider,
      middleware,
      related,
      ...clientOptions
    } = options
    const registration = { api, name, isGlobal, ambientRequest, imports, tokenProvider, middleware, related }
    return rootModule(registration, [{ provide: CLIENT_OPTIONS, useFactory: () => clientOptions }])
  }

  /**
   * Like `forRoot`, with options that come from other providers.
   *
   * @example
   * RestwrightModule.forRootAsync({
   *   api: blog,
   *   ambientRequest: false,
   *   inject: [ConfigService],
   *   useFactory: (config: ConfigService) => ({ baseUrl: config.getOrThrow('BLOG_URL') }),
   * })
   */
  static forRootAsync<A extends AnyApi>(options: RestwrightAsyncOptions<A>): DynamicModule {
    return rootModule(options, optionsProviders(options))
  }

  /**
   * Provides the clients of these resources, for `@InjectResource`.
   *
   * @example
   * RestwrightModule.forFeature([blog.posts, blog.users])
   */
  static forFeature(
    resources: readonly ApiResource[],
    options: RestwrightFeatureOptions = {},
  ): DynamicModule {
    const place = 'RestwrightModule.forFeature()'
    assertDefinition(Array.isArray(resources), place, 'expected a list of resources, such as [blog.posts]')
    assertKnownKeys(options, ['name', 'imports'], place)
    const { name, imports = [] } = options
    const providers = resources.map((resource: ApiResource) => ({
      provide: getResourceToken(resource, name),
      inject: [clientToken(resource.$model.api, name)],
      useFactory: (client: unknown) => memberOf(client, resource.$model.name),
    }))
    return { module: RestwrightModule, imports, providers, exports: providers.map(({ provide }) => provide) }
  }
}

/** By a full name, such as `repos.issues`. A test's stand-in for the client may lack it. */
function memberOf(client: unknown, name: string): unknown {
  return name
    .split('.')
    .reduce((member, key) => (member as Record<string, unknown> | undefined)?.[key], client)
}

function rootModule(registration: Registration<AnyApi>, providers: Provider[]): DynamicModule {
  const { api, name, isGlobal = true, ambientRequest = true, imports = [] } = registration
  assertDefinition(
    typeof ambientRequest === 'boolean',
    api?.$api?.name,
    '"ambientRequest" must be true or false',
  )
  return {
    module: RestwrightModule,
    global: isGlobal,
    imports: ambientRequest ? [RequestContextModule, ...imports] : imports,
    providers: [...providers, ...clientProviders(registration)],
    exports: [getApiToken(api, name)],
  }
}

function optionsProviders<A extends AnyApi>(options: RestwrightAsyncOptions<A>): Provider[] {
  const place = `RestwrightModule.forRootAsync() for ${options.api?.$api?.name}`
  assertKnownKeys(options, ASYNC_KEYS, place)
  const given = FACTORY_KEYS.filter((key) => options[key] !== undefined)
  assertDefinition(given.length === 1, place, `give one of ${FACTORY_KEYS.join(', ')}`)
  const { useFactory, inject = [], useClass, useExisting } = options
  if (useFactory) return [{ provide: CLIENT_OPTIONS, inject, useFactory }]
  assertDefinition(inject.length === 0, place, '"inject" goes with "useFactory"; a class injects for itself')
  return [
    ...(useClass ? [useClass] : []),
    {
      provide: CLIENT_OPTIONS,
      inject: [(useClass ?? useExisting)!],
      useFactory: (factory: RestwrightOptionsFactory) => factory.createRestwrightOptions(),
    },
  ]
}
