import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common'
import type { AnyApi, ClientOptions, Middleware, TokenProvider, TokenSource } from '@restwright/core'

/**
 * A client's middleware as an injectable class.
 *
 * @example
 * @Injectable()
 * class Tracing implements RestwrightMiddleware {
 *   use: Middleware = (request, next) => next({ ...request, headers: { ...request.headers, 'x-app': 'shop' } })
 * }
 */
export interface RestwrightMiddleware {
  use(...parameters: Parameters<Middleware>): ReturnType<Middleware>
}

/** What Nest must know before any factory runs. */
export interface Registration<A extends AnyApi> {
  api: A
  /** Tells two clients of one API apart. */
  name?: string
  /** Default: true. */
  isGlobal?: boolean
  /**
   * Whether a call that is bound to no request takes the one of its async context, which behind a queue or a timer
   * is another user's. Give `false`, and use `@RequestClient()`. Default: true, with a warning where it may matter.
   */
  ambientRequest?: boolean
  /** The modules that the token provider, the middleware and the options' factory depend on. */
  imports?: ModuleMetadata['imports']
  /** Gives the bearer token: an injectable class, any core token provider, or `forwardBearer()`. */
  tokenProvider?: TokenProvider | Type<TokenSource>
  /** Functions and injectable classes. They come before those that a factory returns. */
  middleware?: readonly (Middleware | Type<RestwrightMiddleware>)[]
  /** The other APIs that this one's relations point to: each a definition, a `getApiToken(api, name)` or a client. */
  related?: readonly (object | symbol)[]
}

/** Every client option, and a token provider that needs no injection. */
export interface RestwrightClientOptions<A extends AnyApi = AnyApi> extends Omit<
  ClientOptions<A>,
  'name' | 'logger'
> {
  tokenProvider?: TokenProvider
  /** Default: Nest's `Logger`, at the `logLevel` `'warn'`. `false` for none. */
  logger?: ClientOptions['logger'] | false
  /** Runs at shutdown once the client has closed. The place to disconnect its cache store. */
  afterClose?: () => unknown
}

/** The options of `RestwrightModule.forRoot`. */
export interface RestwrightModuleOptions<A extends AnyApi = AnyApi>
  extends Registration<A>, Omit<RestwrightClientOptions<NoInfer<A>>, keyof Registration<A>> {}

/** A provider that `useClass` or `useExisting` names. */
export interface RestwrightOptionsFactory<A extends AnyApi = AnyApi> {
  createRestwrightOptions(): RestwrightClientOptions<A> | Promise<RestwrightClientOptions<A>>
}

/** Takes one of `useFactory`, `useClass` and `useExisting`. */
export interface RestwrightAsyncOptions<A extends AnyApi = AnyApi> extends Registration<A> {
  useFactory?: (
    ...dependencies: never[]
  ) => RestwrightClientOptions<NoInfer<A>> | Promise<RestwrightClientOptions<NoInfer<A>>>
  inject?: FactoryProvider['inject']
  useClass?: Type<RestwrightOptionsFactory<NoInfer<A>>>
  useExisting?: Type<RestwrightOptionsFactory<NoInfer<A>>>
}

/** The options of `RestwrightModule.forFeature`. */
export interface RestwrightFeatureOptions {
  /** The `name` of the client. */
  name?: string
  /** The module that exports the client, where that is not global. */
  imports?: ModuleMetadata['imports']
}
