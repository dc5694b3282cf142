import type { Naming } from '../../entity/naming.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { Page, PageOptions, Pagination } from '../../model/pagination.ts'
import type { ParamNames, ParamValue } from '../../paths/path-template.ts'
import {
  assertSchema,
  type Infer,
  type MappedSchema,
  type Schema,
  type SchemaInput,
} from '../../schema/schema.ts'
import { assertMethod, assertRoute, templateOf } from './check-route.ts'
import type { Method, RouteOptions } from './route-options.ts'

export interface EndpointConfig<
  Path extends string = string,
  Query = Schema | undefined,
  Body = Schema | undefined,
  Response = Schema | undefined,
  Paging = Pagination | undefined,
> extends RouteOptions {
  method: Method
  /** Relative to the base URL, with `{placeholders}`. */
  path: Path
  query?: Query
  body?: Body
  /** With `pagination`: the entity of an item, or the schema of the array. */
  response?: Response
  pagination?: Paging
  /** `true` for a read that is sent as POST, such as a search: it is cached and retried, and drops nothing. */
  read?: boolean | undefined
  /** The API's spelling of the query's names. Default: that of the resource's or the response's entity. */
  naming?: Naming
}

/** A request that an API offers, with the types of its input and its result. */
export interface Endpoint<Input = unknown, Output = unknown> {
  /** @internal */
  readonly $endpoint: EndpointConfig
  /** @internal The options of the groups around it, the widest first. */
  readonly $groups?: readonly RouteOptions[]
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output }
}

/** What a caller gives for a query or a body. */
export type InputOf<S> =
  S extends MappedSchema<unknown, infer Write, boolean> ? Write : S extends Schema ? SchemaInput<S> : never

export type ParamsInput<Names extends string> = [Names] extends [never]
  ? unknown
  : { params: { [Name in Names]: ParamValue } }

export type QueryInput<Query> = [Query] extends [never]
  ? unknown
  : {} extends Query
    ? { query?: Query }
    : { query: Query }

type BodyInput<Body> = [Body] extends [never]
  ? { body?: unknown }
  : undefined extends Body
    ? { body?: Body }
    : { body: Body }

export type EndpointInput<Names extends string, Query, Body> = ParamsInput<Names> &
  QueryInput<Query> &
  BodyInput<Body>

type ResultOf<Response> = Response extends Schema ? Infer<Response> : unknown
type ItemOf<Result> = Result extends readonly (infer Item)[] ? Item : Result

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
  Response extends Schema | undefined = undefined,
  Paging extends Pagination | undefined = undefined,
>(
  config: EndpointConfig<Path, Query, Body, Response, Paging>,
): NoInfer<
  Paging extends Pagination
    ? Endpoint<
        EndpointInput<ParamNames<Path>, InputOf<Query>, InputOf<Body>> & PageOptions,
        Page<ItemOf<ResultOf<Response>>>
      >
    : Endpoint<EndpointInput<ParamNames<Path>, InputOf<Query>, InputOf<Body>>, ResultOf<Response>>
> {
  const place = `endpoint ${config?.method} ${config?.path}`
  assertRoute(config, ['method', 'path', 'query', 'body', 'response', 'pagination', 'naming', 'read'], place)
  assertDefinition(typeof (config.read ?? false) === 'boolean', place, '"read" must be true or false')
  assertDefinition(!(config.read && config.invalidates), place, 'a read cannot have "invalidates"')
  assertMethod(config.method, place)
  templateOf(config.path, place)
  for (const part of ['query', 'body', 'response'] as const) {
    if (config[part] !== undefined) assertSchema(config[part], `${place}: "${part}"`)
  }
  assertDefinition(
    !config.body || !/^(GET|HEAD)$/i.test(config.method),
    place,
    'this method cannot have a body',
  )
  return { $endpoint: config }
}
