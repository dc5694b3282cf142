import type { ApiFields, Entity } from '../../entity/model.ts'
import { assertDefinition, assertKnownKeys, assertMemberName } from '../../errors/assert.ts'
import type { Criteria } from '../../model/input/criteria.ts'
import { CRUD, type CrudName } from '../../model/operation.ts'
import type { Pagination } from '../../model/pagination.ts'
import type { ByIds } from '../../model/relations.ts'
import type { ParamNames } from '../../paths/path-template.ts'
import type { ByStatus } from '../../schema/by-status.ts'
import { assertSchema, type Schema } from '../../schema/schema.ts'
import type { InputOf } from './call-types.ts'
import { assertByIds, assertMethod, assertRoute, assertSchemas, templateOf } from './check-route.ts'
import type { Endpoint } from './endpoint.ts'
import type { HeaderOptions, ParamOptions, RouteOptions } from './route-options.ts'
import type { ResourceRoutes, Route, Routes } from './route-types.ts'

type Actions = Readonly<Record<string, Endpoint>>

type Scopes<Item> = Readonly<Record<string, Criteria<Item> | ((...args: never[]) => Criteria<Item>)>>

export interface ResourceConfig<
  Path extends string = string,
  E = Entity,
  Query = Schema | undefined,
  Only = CrudName,
  A = Actions,
  S = unknown,
  R = unknown,
  Params = ParamOptions,
  Headers = HeaderOptions,
  Errors = ByStatus<Schema>,
  Paging = Pagination,
> extends RouteOptions<Params, Headers, Errors> {
  /** The collection's path. It may have `{placeholders}`, which every call then takes as `params`. */
  path: Path
  /** An item's path, where that is not `{id}` under the collection's. `{+id}` lets an id hold slashes. */
  itemPath?: string
  entity: E
  /** The query of `list`. Its names follow the entity's naming. */
  query?: Query
  pagination?: Paging
  /** The built-in operations that the API has. Default: all six. */
  only?: readonly Only[]
  routes?: R & Routes & NoInfer<Record<Exclude<keyof R, CrudName>, never>>
  actions?: A
  /** Named criteria for `scope()`, or functions that give them. */
  scopes?: S
  /** The API's filter for many ids, by which relations load in one request. */
  byIds?: ByIds
}

/** A collection of entities, with the types that its client needs. */
export interface Resource<
  E extends Entity = Entity,
  ParamName extends string = string,
  Query = unknown,
  Only extends CrudName = CrudName,
  A = unknown,
  S = unknown,
  R = unknown,
> {
  /** @internal */
  readonly $resource: ResourceConfig
  /** @internal For the type checker only. */
  readonly $types?: {
    readonly entity: E
    readonly params: ParamName
    readonly query: Query
    readonly only: Only
    readonly actions: A
    readonly scopes: S
    readonly routes: R
  }
}

/**
 * Describes a collection with list, get, create, update, replace and delete.
 *
 * @example
 * resource({ path: '/posts', entity: Post, cache: { ttl: 60_000 }, invalidates: ['/stats'] })
 */
export function resource<
  Path extends string,
  E extends Entity,
  Query extends Schema | undefined = undefined,
  Only extends CrudName = CrudName,
  A extends Actions = {},
  const S extends Scopes<ApiFields<E>> = {},
  R extends Routes = {},
  Params extends ParamOptions | undefined = undefined,
  Headers extends HeaderOptions | undefined = undefined,
  Errors extends ByStatus<Schema> | undefined = undefined,
  Paging extends Pagination | undefined = undefined,
>(
  config: ResourceConfig<Path, E, Query, Only, A, S, R, Params, Headers, Errors, Paging>,
): Resource<
  E,
  ParamNames<Path>,
  InputOf<NoInfer<Query>>,
  NoInfer<Only>,
  NoInfer<A>,
  NoInfer<S>,
  NoInfer<ResourceRoutes<R, Params, Headers, Errors, Paging>>
> {
  const place = `resource ${config?.path}`
  assertRoute(
    config,
    ['path', 'itemPath', 'entity', 'query', 'pagination', 'only', 'routes', 'actions', 'scopes', 'byIds'],
    place,
  )
  const { names } = templateOf(config.path, place)
  assertDefinition(!names.includes('id'), place, "{id} stands for an item; name the parent's id differently")
  assertDefinition(config.entity?.$entity, place, '"entity" must come from entity()')
  const namesItem = config.itemPath === undefined || templateOf(config.itemPath, place).names.includes('id')
  assertDefinition(namesItem, place, '"itemPath" must have {id}')
  if (config.query !== undefined) assertSchema(config.query, `${place}: "query"`)
  assertByIds(config.byIds, place)
  for (const name of config.only ?? []) {
    assertDefinition(
      CRUD.includes(name),
      place,
      `"only" has "${name}", which is not one of ${CRUD.join(', ')}`,
    )
  }
  assertKnownKeys(config.routes ?? {}, CRUD, `${place}: routes`)
  for (const [name, route] of Object.entries<Route>(config.routes ?? {})) {
    const routePlace = `${place}: route "${name}"`
    const isWrite = name === 'create' || name === 'update' || name === 'replace'
    assertRoute(
      route,
      [
        'method',
        'path',
        'response',
        'query',
        ...(isWrite ? ['body'] : name === 'list' ? ['pagination'] : []),
      ],
      routePlace,
    )
    assertSchemas(route, routePlace)
    if (route.method !== undefined) assertMethod(route.method, routePlace)
    if (route.path !== undefined) templateOf(route.path, routePlace)
  }
  for (const [name, action] of Object.entries(config.actions ?? {})) {
    assertMemberName(name, place)
    assertDefinition(action?.$endpoint, place, `action "${name}" must come from endpoint()`)
  }
  for (const [name, scope] of Object.entries(config.scopes ?? {})) {
    if (typeof scope !== 'function') assertKnownKeys(scope, ['where', 'orderBy'], `${place}: scope "${name}"`)
  }
  return { $resource: config }
}
