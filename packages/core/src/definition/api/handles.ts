import type { ApiFields, InferInput } from '../../entity/model.ts'
import type { ApiMembers, ApiModel, ResourceModel } from '../../model/api-model.ts'
import type { Criteria } from '../../model/input/criteria.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page, PageOptions } from '../../model/pagination.ts'
import type { ParamValue } from '../../paths/path-template.ts'
import type { Infer } from '../../schema/schema.ts'
import type { EndpointInput, ParamsInput, QueryInput } from '../routes/call-types.ts'
import type { Endpoint } from '../routes/endpoint.ts'
import type { Namespace } from '../routes/namespace.ts'
import type { Resource } from '../routes/resource.ts'

/** Any API definition. */
export interface AnyApi {
  /** @internal */
  readonly $api: ApiModel
  /** @internal For the type checker only. */
  readonly $types?: { readonly resources: unknown; readonly endpoints: unknown }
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

export type Operations<Members> = { readonly [Name in keyof Members]: Handle<Members[Name]> }

/** A resource of an API, with its operations as properties. */
export type ResourceOf<R extends ApiResource> = R &
  Pick<BuiltInOperations<R>, BuiltInsOf<R>> &
  Operations<TypesOf<R>['actions']>
