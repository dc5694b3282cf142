import type { IfMatchMode } from '../../call/item-facts.ts'
import type { ParamValue } from '../../paths/path-template.ts'
import { mapValues } from '../../util/data/objects.ts'
import { assertDefinition, assertMemberName } from '../../errors/assert.ts'
import { assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import type { Criteria } from '../../model/input/criteria.ts'
import { endpointDrops } from '../../model/drops.ts'
import type {
  Endpoint,
  EndpointInput,
  Envelope,
  ParamsInput,
  QueryInput,
  RouteOptions,
} from '../routes/endpoint.ts'
import type { ApiFields, Entity, InferInput } from '../entity.ts'
import { invalidatesOf } from '../routes/group.ts'
import type { CheckRelations, RelationGraph } from './include-types.ts'
import { compileOperation, type Operation, pickSettings } from '../../model/operation.ts'
import type { Page, PageOptions } from '../../model/pagination.ts'
import { attachRelations, type Relation, type RelationDefinitions } from '../../model/relations.ts'
import { compileResource } from '../compile/compile-resource.ts'
import type { Resource, ResourceConfig } from '../routes/resource.ts'
import type { Infer } from '../../schema/schema.ts'
import type { Settings } from '../../model/settings/settings.ts'

/** @internal */
export interface ApiModel {
  readonly name: string
  readonly settings: Settings
  readonly resources: Readonly<Record<string, ResourceModel>>
  readonly endpoints: Readonly<Record<string, Operation>>
  /** Every operation by its full name, such as `posts.list`. */
  readonly operations: ReadonlyMap<string, Operation>
}

/** @internal */
export interface ResourceModel {
  readonly api: string
  readonly name: string
  readonly entity: Entity
  readonly config: ResourceConfig
  /** What the definition says, for an item that no call of this client returned. */
  readonly conditionalSaves: IfMatchMode | undefined
  /** By short name, such as `list`. */
  readonly operations: Readonly<Record<string, Operation>>
  readonly relations: Readonly<Record<string, Relation>>
}

/** Any API definition. */
export interface AnyApi {
  /** @internal */
  readonly $api: ApiModel
  /** @internal For the type checker only. */
  readonly $types?: { readonly resources: unknown; readonly endpoints: unknown }
}

/** An operation of an API, such as `blog.stats` or `blog.posts.get`. */
export interface ApiOperation<Input = unknown, Output = unknown> {
  /** @internal */
  readonly $operation: Operation
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output }
}

/** A resource of an API, such as `blog.posts`. */
export interface ApiResource<R extends Resource = Resource, Graph = unknown, Name = unknown> {
  /** @internal */
  readonly $model: ResourceModel
  /** @internal For the type checker only. */
  readonly $types?: NonNullable<R['$types']>
  /** @internal For the type checker only. */
  readonly $links?: { readonly graph: Graph; readonly name: Name }
}

export type TypesOf<T extends { readonly $types?: unknown }> = NonNullable<T['$types']>

/** The entity that a resource reads. */
export type EntityOf<R extends ApiResource> = Infer<TypesOf<R>['entity']>
/** The fields that a resource's criteria can name. */
export type FieldsOf<R extends ApiResource> = ApiFields<TypesOf<R>['entity']>
/** The values that a resource's `create` takes. */
export type ValuesOf<R extends ApiResource> = InferInput<TypesOf<R>['entity']>
/** The name of a resource's identifier. */
export type IdNameOf<R extends ApiResource> = TypesOf<R>['entity']['$entity']['id']
/** The type of a resource's identifier. */
export type IdOf<R extends ApiResource> = TypesOf<R>['entity']['$entity']['id'] extends infer Name extends
  keyof EntityOf<R>
  ? Extract<EntityOf<R>[Name], ParamValue>
  : ParamValue
/** `{ params }` for a resource whose path has placeholders. */
export type ParamsOf<R extends ApiResource> = ParamsInput<TypesOf<R>['params']>
/** The input of a resource's `list`. */
export type ListInput<R extends ApiResource> = ParamsOf<R> &
  QueryInput<TypesOf<R>['query']> &
  PageOptions &
  Criteria<FieldsOf<R>>

type ItemInput<R extends ApiResource> = ParamsInput<TypesOf<R>['params'] | 'id'>

interface BuiltInOperations<R extends ApiResource> {
  readonly list: ApiOperation<ListInput<R>, Page<EntityOf<R>>>
  readonly get: ApiOperation<ItemInput<R>, EntityOf<R>>
  readonly create: ApiOperation<EndpointInput<TypesOf<R>['params'], never, ValuesOf<R>>, EntityOf<R>>
  readonly update: ApiOperation<ItemInput<R> & { body: Partial<ValuesOf<R>> }, EntityOf<R>>
  readonly replace: ApiOperation<ItemInput<R> & { body: ValuesOf<R> }, EntityOf<R>>
  readonly delete: ApiOperation<ItemInput<R>, undefined>
}

/** The built-in operations that a resource offers and no action has taken the place of. */
export type BuiltInsOf<R extends ApiResource> = Exclude<TypesOf<R>['only'], keyof TypesOf<R>['actions']>

type Operations<Endpoints> = {
  readonly [Name in keyof Endpoints]: Endpoints[Name] extends Endpoint<infer Input, infer Output>
    ? ApiOperation<Input, Output>
    : never
}

/** A resource of an API, with its operations as properties. */
export type ResourceOf<R extends ApiResource> = R &
  Pick<BuiltInOperations<R>, BuiltInsOf<R>> &
  Operations<TypesOf<R>['actions']>

/** An API definition, with its resources and endpoints as properties. */
export type Api<Resources extends Record<string, Resource>, Endpoints, Relations = {}> = {
  /** @internal */
  readonly $api: ApiModel
  /** @internal */
  readonly $types?: { readonly resources: Resources; readonly endpoints: Endpoints }
} & {
  readonly [Name in keyof Resources]: ResourceOf<
    ApiResource<Resources[Name], RelationGraph<Resources, Relations>, Name>
  >
} & Operations<Endpoints>

interface ApiConfig<Resources, Endpoints, Relations = {}>
  extends Settings, Envelope, Pick<RouteOptions, 'dialect' | 'defaults'> {
  /** Tells this API from others in cache keys, query keys and injection tokens. */
  name: string
  resources?: Resources
  endpoints?: Endpoints
  /** By resource, and then by the name that `include` takes. */
  relations?: Relations & NoInfer<CheckRelations<Resources, Relations>>
}

/**
 * Describes an API. The result holds no base URL and no secret, so a browser can import it.
 *
 * @example
 * export const blog = defineApi({
 *   name: 'blog',
 *   resources: { posts: resource({ path: '/posts', entity: Post }) },
 *   endpoints: { stats: endpoint({ method: 'GET', path: '/stats', response: Stats }) },
 * })
 */
export function defineApi<
  Resources extends Record<string, Resource> = {},
  Endpoints extends Record<string, Endpoint> = {},
  Relations extends RelationDefinitions = {},
>(
  config: ApiConfig<Resources, Endpoints, Relations>,
): Api<NoInfer<Resources>, NoInfer<Endpoints>, NoInfer<Relations>> {
  const api = config?.name
  assertDefinition(typeof api === 'string' && api !== '', 'defineApi()', '"name" is missing')
  assertOptions(config, SETTING_RULES, api, [
    'name',
    'resources',
    'endpoints',
    'relations',
    'unwrap',
    'wrap',
    'dialect',
    'defaults',
  ])

  const resources = mapValues<Resource, ResourceModel>(config.resources ?? {}, (resource, name) => {
    assertMemberName(name, api)
    assertDefinition(resource?.$resource, api, `resource "${name}" must come from resource()`)
    const operations = compileResource(api, config, name, resource.$resource)
    return {
      api,
      name,
      entity: resource.$resource.entity,
      config: resource.$resource,
      conditionalSaves: resource.$resource.conditionalSaves ?? config.conditionalSaves,
      operations,
      relations: {},
    }
  })
  attachRelations(api, resources, config.relations ?? {})
  const endpoints = mapValues<Endpoint, Operation>(config.endpoints ?? {}, (endpoint, name) => {
    assertMemberName(name, api)
    assertDefinition(endpoint?.$endpoint, api, `endpoint "${name}" must come from endpoint()`)
    assertDefinition(!(name in resources), api, `"${name}" is both a resource and an endpoint`)
    const operation = compileOperation({
      api,
      name,
      kind: 'endpoint',
      config: endpoint.$endpoint,
      groups: endpoint.$groups,
      apiOptions: config,
    })
    return { ...operation, drops: endpointDrops(operation, invalidatesOf(endpoint)) }
  })

  const all = [...Object.values(resources).map((model) => model.operations), endpoints].flatMap(
    Object.values<Operation>,
  )
  const operations = new Map(all.map((operation) => [operation.name, operation]))
  const toHandle = ($operation: Operation): ApiOperation => ({ $operation })
  return {
    $api: { name: api, settings: pickSettings(config), resources, endpoints, operations } satisfies ApiModel,
    ...mapValues(resources, ($model) => ({ $model, ...mapValues($model.operations, toHandle) })),
    ...mapValues(endpoints, toHandle),
  } as never
}
