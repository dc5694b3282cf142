import type { KeyvLike } from '../../cache/keyv-store.ts'
import type { TransferOptions } from '../../call/call.ts'
import type { AnyApi, TypesOf } from '../../definition/api/handles.ts'
import type { OperationName, ResourceName } from '../../definition/api/names.ts'
import type { Method } from '../../definition/routes/route-options.ts'
import type { BodyFormat, ResponseFormat } from '../../http/codec.ts'
import type { Query } from '../../http/query.ts'
import type { Logger, LogLevel } from '../../log/logger.ts'
import type { CacheOptions, CallOptions, ClientSettings } from '../../model/settings/call-options.ts'
import type { ParamValue } from '../../paths/path-template.ts'
import type { Coordinator } from '../../plugins/coordinator.ts'
import type { Telemetry } from '../../plugins/telemetry.ts'
import type { Transport } from '../../plugins/transport.ts'

/** A client's cache: its default lifetimes, and where it keeps entries. */
export interface ClientCacheOptions extends CacheOptions {
  /** Any Keyv. Default: bounded memory. */
  store?: KeyvLike
  /** How long to wait for the store, in milliseconds. Default: 250. */
  storeTimeout?: number
  /** The bound of the default store, in bytes. Default: 32 MiB. */
  maxSize?: number
}

/** The name of a resource, an endpoint, or a resource's operation such as `posts.list`. */
type OverrideName<A extends AnyApi> = unknown extends TypesOf<A>['resources']
  ? string
  : ResourceName<A> | OperationName<A>

/** The options of `createClient`. */
export interface ClientOptions<A extends AnyApi = AnyApi> extends Omit<ClientSettings, 'cache'> {
  baseUrl: string
  /** Further base URLs, which the `base` setting names. They are sent the same credentials. */
  baseUrls?: Readonly<Record<string, string>>
  /** Tells two clients of one API apart, in Nest and in React Query's keys. */
  name?: string
  cache?: ClientCacheOptions | false
  /** Shares throttles, OAuth renewals and invalidations between instances. See `@restwright/core/redis`. */
  coordinator?: Coordinator | undefined
  /** Default: undici on Node, `fetch` elsewhere. */
  transport?: Transport
  /** An undici dispatcher for the default transport on Node, for a proxy or client certificates. */
  dispatcher?: { dispatch(options: never, handler: never): unknown }
  /** Other origins that an absolute path may point to. No credentials go there. */
  allowedOrigins?: readonly string[]
  /** `console`, a pino logger, Nest's `Logger`, or the like. Default: nothing is logged. */
  logger?: Logger
  /** The least level that is logged. `'debug'` adds headers and bodies. Default: `'info'`. */
  logLevel?: LogLevel
  /** Spans and metrics, from `openTelemetry()` in `@restwright/core/otel`. */
  telemetry?: Telemetry
  /**
   * Signs each `next` that holds a URL, so that a gateway can trust it. Give all instances of a server the same
   * one, of 16 characters or more. Default: random for each client.
   */
  pageSecret?: string
  /** The clients of the other APIs that this one's relations point to. */
  related?: readonly object[]
  /** Settings by resource or operation name, to tune an API that someone else defined. */
  overrides?: { readonly [Name in OverrideName<A>]?: ClientSettings }
}

/** The options of `$send`, which gives the whole response. */
export interface SendOptions extends CallOptions, TransferOptions {
  /** `false` returns the response of a failure instead of throwing an HttpError. */
  throwOnError?: boolean
}

/** A request for `$raw`, to a route that the definition lacks. */
export interface RawRequest extends SendOptions {
  /** Default: GET. */
  method?: Method
  /** Relative to the base URL. Put users' text in `params`, not here. */
  path: string
  params?: Readonly<Record<string, ParamValue>>
  query?: Query
  body?: unknown
  bodyFormat?: BodyFormat
  responseFormat?: ResponseFormat
  /** Declares a POST to be a read: it may be cached and retried, and drops nothing. */
  read?: boolean
  /** Further paths that this write drops from every cache. */
  invalidates?: readonly string[]
}
