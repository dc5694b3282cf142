import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common'
import type { AnyApi, ClientOptions, TokenProvider, TokenSource } from '@restwright/core'

/** What Nest must know before any factory runs. */
export interface Registration<A extends AnyApi> {
  api: A
  /** Tells two clients of one API apart. */
  name?: string
  /** Default: true. */
  isGlobal?: boolean
  /** The modules that the token provider and the options' factory depend on. */
  imports?: ModuleMetadata['imports']
  /** Gives the bearer token: an injectable class, any core token provider, or `forwardBearer()`. */
  tokenProvider?: TokenProvider | Type<TokenSource>
}

/** Every client option, and a token provider that needs no injection. */
export interface RestwrightClientOptions<A extends AnyApi = AnyApi> extends Omit<ClientOptions<A>, 'name'> {
  tokenProvider?: TokenProvider
}

export interface RestwrightModuleOptions<A extends AnyApi = AnyApi>
  extends Registration<A>, Omit<RestwrightClientOptions<NoInfer<A>>, 'tokenProvider'> {}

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

export interface RestwrightFeatureOptions {
  /** The `name` of the client. */
  name?: string
  /** The module that exports the client, where that is not global. */
  imports?: ModuleMetadata['imports']
}
