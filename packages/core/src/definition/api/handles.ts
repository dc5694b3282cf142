import type { ApiFields, InferInput } from '../../entity/model.ts'
import type { ApiMembers, ApiModel, ResourceModel } from '../../model/api-model.ts'
import type { Criteria } from '../../model/input/criteria.ts'
import type { CrudName, Operation } from '../../model/operation.ts'
import type { Page, PageOptions } from '../../model/pagination.ts'
import type { ParamValue } from '../../paths/path-template.ts'
import type { Infer } from '../../schema/schema.ts'
import type { EndpointInput, QueryInput } from '../routes/call-types.ts'
import type { Endpoint } from '../routes/endpoint.ts'
import type { Namespace } from '../routes/namespace.ts'
import type { Resource } from '../routes/resource.ts'

/** Any API definition. */
export interface AnyApi {
  /** @internal */
  readonly $api: ApiModel
  /** @internal For the type checker only. */
  readonly $types?: { readonly resources: unknown; readonly endpoints: unknown; readonly relations: unknown }
}

/** An operation of an API, such as `blog.stats` or `blog.posts.get`. */
export interface ApiOperation<Input = unknown, Output = unknown, Errors = unknown> {
  /** @internal */
  readonly $operation: Operation
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output; readonly errors: Errors }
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

/** What one of a resource's `routes` declares, or else `Otherwise`. */
type Declared<
  R extends ApiResource,
  Kind extends string,
  Key extends string,
  Otherwise,
> = unknown extends TypesOf<R>['routes']
  ? Otherwise
  : TypesOf<R>['routes'] extends Record<Kind, Record<Key, infer Value>>
    ? Value
    : Otherwise

type Writable<R extends ApiResource> = InferInput<TypesOf<R>['entity']>

/** The values that a resource's `create` takes, or those of its `update` or `replace`. */
export type ValuesOf<
  R extends ApiResource,
  Kind extends 'create' | 'update' | 'replace' = 'create',
> = Declared<R, Kind, 'body', Kind extends 'update' ? Partial<Writable<R>> : Writable<R>>

/** The values that a draft of an existing item can change. */
export type EditableOf<R extends ApiResource> =
  'update' extends BuiltInsOf<R> ? Declared<R, 'update', 'body', Writable<R>> : ValuesOf<R, 'replace'>

/** What a built-in operation gives. For `list`, one item. */
export type ResultOf<R extends ApiResource, Kind extends CrudName> = Declared<
  R,
  Kind,
  'response',
  Kind extends 'delete' ? void : EntityOf<R>
>

/** The name of a resource's identifier. */
export type IdNameOf<R extends ApiResource> = TypesOf<R>['entity']['$entity']['id']

/** The type of a resource's identifier. */
export type IdOf<R extends ApiResource> = TypesOf<R>['entity']['$entity']['id'] extends infer Name extends
  keyof EntityOf<R>
  ? Extract<EntityOf<R>[Name], ParamValue>
  : ParamValue

type ParamsFor<R extends ApiResource, Names extends string> = [Names] extends [never]
  ? unknown
  : Declared<R, 'all', 'params', {}> extends infer Types
    ? { params: { [Name in Names]: Name extends keyof Types ? Types[Name] : ParamValue } }
    : never

/** `{ params }` for a resource whose path has placeholders. */
export type ParamsOf<R extends ApiResource> = ParamsFor<R, TypesOf<R>['params']>

/** The declared headers and the query of a built-in operation. */
export type ExtrasOf<R extends ApiResource, Kind extends CrudName> = unknown extends TypesOf<R>['routes']
  ? unknown
  : Declared<R, 'all', 'headers', unknown> &
      Declared<R, Kind, 'headers', unknown> &
      QueryInput<Declared<R, Kind, 'query', never>>

/** What a built-in operation takes beside an id and values: `params`, `headers` and `query`. */
export type RouteInput<R extends ApiResource, Kind extends CrudName> = ParamsOf<R> & ExtrasOf<R, Kind>

/** The input of a resource's `list`. */
export type ListInput<R extends ApiResource> = RouteInput<R, 'list'> &
  QueryInput<Declared<R, 'list', 'query', TypesOf<R>['query']>> &
  PageOptions &
  Criteria<FieldsOf<R>>

/** A page of a resource's list, with the `meta` that its pagination declares. */
export type PageOf<R extends ApiResource, Item> = Page<Item> &
  Declared<R, 'list', 'pagination', Declared<R, 'all', 'pagination', unknown>>

type ItemInput<R extends ApiResource, Kind extends CrudName> = ParamsFor<R, TypesOf<R>['params'] | 'id'> &
  ExtrasOf<R, Kind>

type Failures<R extends ApiResource, Kind extends CrudName> = Declared<R, 'all', 'errors', unknown> &
  Declared<R, Kind, 'errors', unknown>

/** All six operations that a resource may have. `ResourceOf` picks those that it offers. */
export interface BuiltInOperations<R extends ApiResource> {
  readonly list: ApiOperation<ListInput<R>, PageOf<R, ResultOf<R, 'list'>>, Failures<R, 'list'>>
  readonly get: ApiOperation<ItemInput<R, 'get'>, ResultOf<R, 'get'>, Failures<R, 'get'>>
  readonly create: ApiOperation<
    EndpointInput<never, never, ValuesOf<R>> & RouteInput<R, 'create'>,
    ResultOf<R, 'create'>,
    Failures<R, 'create'>
  >
  readonly update: ApiOperation<
    ItemInput<R, 'update'> & { body: ValuesOf<R, 'update'> },
    ResultOf<R, 'update'>,
    Failures<R, 'update'>
  >
  readonly replace: ApiOperation<
    ItemInput<R, 'replace'> & { body: ValuesOf<R, 'replace'> },
    ResultOf<R, 'replace'>,
    Failures<R, 'replace'>
  >
  readonly delete: ApiOperation<
    ItemInput<R, 'delete'>,
    Declared<R, 'delete', 'response', undefined>,
    Failures<R, 'delete'>
  >
}

/** The built-in operations that a resource offers and no action has taken the place of. */
export type BuiltInsOf<R extends ApiResource> = Exclude<TypesOf<R>['only'], keyof TypesOf<R>['actions']>

/** A namespace of an API, such as `forge.repos`. */
export interface ApiNamespace {
  /** @internal */
  readonly $members: ApiMembers
}

type Handle<Member> =
  Member extends Endpoint<infer Input, infer Output, infer Errors>
    ? ApiOperation<Input, Output, Errors>
    : Member extends Namespace<infer Members>
      ? ApiNamespace & Operations<Members>
      : Member extends Resource
        ? ResourceOf<ApiResource<Member>>
        : Member extends () => infer Deferred
          ? Handle<Deferred>
          : never

/** The members of a namespace, or the actions of a resource, as an API holds them. */
export type Operations<Members> = { readonly [Name in keyof Members]: Handle<Members[Name]> }

/** A resource of an API, with its operations as properties. */
export type ResourceOf<R extends ApiResource> = R &
  Pick<BuiltInOperations<R>, BuiltInsOf<R>> &
  Operations<TypesOf<R>['actions']>
