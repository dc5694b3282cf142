import { type Naming, toRenamer } from '../../entity/naming.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { Page, PageMeta, PageOptions, Pagination } from '../../model/pagination.ts'
import type { ByStatus, ErrorsOf, ResponseOf } from '../../schema/by-status.ts'
import type { Schema } from '../../schema/schema.ts'
import type { CallInput, ItemOf } from './call-types.ts'
import { assertMethod, assertRoute, assertSchemas, templateOf } from './check-route.ts'
import {
  entriesOf,
  type HeaderOptions,
  type Method,
  type ParamOptions,
  type RouteOptions,
} from './route-options.ts'

export interface EndpointConfig<
  Path extends string = string,
  Query = Schema | undefined,
  Body = Schema | undefined,
  Response = Schema | ByStatus | undefined,
  Paging = Pagination | undefined,
  Params = ParamOptions,
  Headers = HeaderOptions,
  Errors = ByStatus<Schema>,
> extends RouteOptions<Params, Headers, Errors> {
  method: Method
  /** Relative to the base URL, with `{placeholders}`. One written `{+path}` may hold slashes. */
  path: Path
  query?: Query
  body?: Body
  /** One schema, or several by status: `{ 200: Post, 204: undefined }`. With `pagination`: the entity of an item, or the schema of the array. */
  response?: Response
  pagination?: Paging
  /** `true` for a read that is sent as POST, such as a search: it is cached and retried, and drops nothing. */
  read?: boolean | undefined
  /** The API's spelling of the query's names. Default: that of the resource's or the response's entity. */
  naming?: Naming
}

/** A request that an API offers, with the types of its input and its result. */
export interface Endpoint<Input = unknown, Output = unknown, Errors = unknown> {
  /** @internal */
  readonly $endpoint: EndpointConfig
  /** @internal The options of the groups around it, the widest first. */
  readonly $groups?: readonly RouteOptions[]
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output; readonly errors: Errors }
}

/**
 * Describes one request: an endpoint of an API, or an action of a resource.
 *
 * @example
 * endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post })
 */
export function endpoint<
  Path extends string,
  Query extends Schema | undefined = undefined,
  Body extends Schema | undefined = undefined,
  Response extends Schema | ByStatus | undefined = undefined,
  Paging extends Pagination | undefined = undefined,
  Params extends ParamOptions | undefined = undefined,
  Headers extends HeaderOptions | undefined = undefined,
  Errors extends ByStatus<Schema> | undefined = undefined,
>(
  config: EndpointConfig<Path, Query, Body, Response, Paging, Params, Headers, Errors>,
): NoInfer<
  Paging extends Pagination
    ? Endpoint<
        CallInput<Path, Query, Body, Params, Headers> & PageOptions,
        Page<ItemOf<Exclude<ResponseOf<Response>, undefined>>> & PageMeta<Paging>,
        ErrorsOf<Errors>
      >
    : Endpoint<CallInput<Path, Query, Body, Params, Headers>, ResponseOf<Response>, ErrorsOf<Errors>>
> {
  const place = `endpoint ${config?.method} ${config?.path}`
  assertRoute(config, ['method', 'path', 'query', 'body', 'response', 'pagination', 'naming', 'read'], place)
  assertDefinition(typeof (config.read ?? false) === 'boolean', place, '"read" must be true or false')
  assertDefinition(!(config.read && config.invalidates), place, 'a read cannot have "invalidates"')
  assertMethod(config.method, place)
  const { names } = templateOf(config.path, place)
  for (const [name] of entriesOf(config.params))
    assertDefinition(names.includes(name), place, `"params" names "${name}", which is not in the path`)
  assertSchemas(config, place)
  toRenamer(config.naming, place)
  assertDefinition(
    !config.body || !/^(GET|HEAD)$/i.test(config.method),
    place,
    'this method cannot have a body',
  )
  return { $endpoint: config } as never
}
