import type { IfMatchMode } from '../../call/item-facts.ts'
import type { RetryOptions } from '../../call/retry-options.ts'
import type { Codec } from '../../http/codec.ts'
import { type HeaderMap, type HeadersInput, mergeHeaders } from '../../http/headers.ts'
import type { HttpError } from '../../http/http-errors.ts'
import type { Query, QueryEncoder, QueryStyle } from '../../http/query.ts'
import type { Middleware } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Throttle } from '../../plugins/throttle.ts'
import { isPlainObject } from '../../util/data/objects.ts'

export interface CachePolicy {
  /** How long a read stays fresh, in milliseconds. Only reads with a `ttl` are cached. */
  ttl?: number
  /** For this long past the `ttl`, a read gets the old answer at once, and a new one is fetched behind it. */
  staleWhileRevalidate?: number
  /** For this long past the `ttl`, a read gets the old answer when the API is down or overloaded. */
  staleIfError?: number
}

export interface Limits {
  /** The most bytes of a buffered body or of one event, counted after decompression. Default: 64 MiB. */
  bodySize?: number
  /** The most redirects for one attempt. Default: 20. */
  redirects?: number
  /** The longest wait that an API may ask for, in milliseconds. Default: 60,000. */
  retryAfter?: number
}

/** What can be set on an API, a client, a resource, an endpoint and a call. The later of these wins. */
export interface Settings {
  /** In place of the client's `baseUrl`: the name of one of its `baseUrls`, or a path from it such as `'../v2'`. */
  base?: string
  headers?: HeadersInput
  /** Sent with every request, in the API's names. */
  defaultQuery?: Query
  queryStyle?: QueryStyle | QueryEncoder
  /** For one attempt, body included, in milliseconds. Default: 30,000. `false` waits for ever. */
  timeout?: number | false
  /** For the whole call, with its retries and waits, in milliseconds. Default: none. */
  deadline?: number | false
  retry?: RetryOptions | false
  /** `true` sends a new key with each write, which makes it safe to retry. A call may give its own key. */
  idempotencyKey?: boolean
  /** Default: `'idempotency-key'`. */
  idempotencyHeader?: string
  /** Adds to those of the levels before it. */
  throttle?: readonly Throttle[]
  cache?: CachePolicy | false
  /** The name of one of the client's auth profiles, or `false` for none. */
  auth?: string | false
  /** Adds to that of the levels before it. */
  middleware?: readonly Middleware[]
  /** Read the responses of their Content-Type. They add to those of the levels before, and the later wins. */
  codecs?: readonly Codec[]
  /** `'manual'` takes a redirect as the answer. Default: `'follow'`. */
  redirect?: 'follow' | 'manual'
  limits?: Limits
  /** Says whether a response is a failure. `undefined` leaves it to the status. */
  isFailure?: (response: ApiResponse) => boolean | undefined
  /** Gives the error to throw in place of an HttpError. `undefined` keeps it. */
  mapError?: (error: HttpError) => Error | undefined
  /** `'report'` lets a response that does not fit through, and emits a `drift` event. Default: `'throw'`. */
  drift?: 'throw' | 'report'
  /** The default `ifMatch` of drafts of the entities that these calls read. Default: `false`. */
  conditionalSaves?: IfMatchMode
  /** The statuses by which the API refuses values, which a draft shows as `errors`. Default: 422. */
  validationStatuses?: readonly number[]
  /** `false` keeps these calls out of the client's `logger`. */
  log?: boolean
}

/** Merges key by key: lists add up, objects merge one level deep, and anything else is replaced. */
export function mergeSettings<T extends { headers?: HeadersInput }>(
  layers: readonly (T | undefined)[],
): T & { headers: HeaderMap } {
  const merged: Record<string, unknown> & { headers: HeaderMap } = { headers: {} }
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer ?? {}) as [string, unknown][]) {
      const earlier = merged[key]
      if (value === undefined) continue
      if (key === 'headers') merged.headers = mergeHeaders(merged.headers, value as HeadersInput)
      else if (Array.isArray(value) && Array.isArray(earlier)) merged[key] = [...earlier, ...value]
      else if (isPlainObject(value) && isPlainObject(earlier)) merged[key] = { ...earlier, ...value }
      else merged[key] = value
    }
  }
  return merged as T & { headers: HeaderMap }
}
