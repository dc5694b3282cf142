import type {
  ApiResource,
  BuiltInsOf,
  IdOf,
  ResultOf,
  RouteInput,
  TypesOf,
  ValuesOf,
} from '../definition/api/handles.ts'
import type { IncludeOption, IncludePath, WithIncluded } from '../definition/api/include-types.ts'
import type { ResourceModel } from '../model/api-model.ts'
import type { CrudName, Operation, OperationInput } from '../model/operation.ts'
import type { Runner } from '../model/runner.ts'
import type { CallOptions } from '../model/settings/call-options.ts'
import { mapValues } from '../util/data/objects.ts'
import { bind } from './binding.ts'
import type { DraftMethods } from './drafts/methods.ts'
import { bindEndpoint, type EndpointClients, type OptionsArgument, runForData } from './endpoint-client.ts'
import type { MethodParts } from './methods.ts'
import type { QueryBuilder } from './queries/types.ts'
import type { RelationMethods } from './relations/methods.ts'

type ItemOptions<R extends ApiResource, Kind extends CrudName, More = unknown> = OptionsArgument<
  RouteInput<R, Kind> & CallOptions & More
>
type Conditional = Pick<OperationInput, 'ifMatch'>

interface ItemMethods<R extends ApiResource> {
  get<Paths extends IncludePath<R> = never>(
    id: IdOf<R>,
    ...options: ItemOptions<R, 'get', IncludeOption<Paths>>
  ): Promise<WithIncluded<R, Paths>>
  create(values: ValuesOf<R>, ...options: ItemOptions<R, 'create'>): Promise<ResultOf<R, 'create'>>
  /** Sends the given fields only, by PATCH. */
  update(
    id: IdOf<R>,
    values: ValuesOf<R, 'update'>,
    ...options: ItemOptions<R, 'update', Conditional>
  ): Promise<ResultOf<R, 'update'>>
  /** Sends the whole entity, by PUT. */
  replace(
    id: IdOf<R>,
    values: ValuesOf<R, 'replace'>,
    ...options: ItemOptions<R, 'replace', Conditional>
  ): Promise<ResultOf<R, 'replace'>>
  delete(id: IdOf<R>, ...options: ItemOptions<R, 'delete', Conditional>): Promise<ResultOf<R, 'delete'>>
}

/** Lets a type be read back from a resource's client. */
export interface BoundResource<R extends ApiResource> {
  /** @internal For the type checker only. */
  readonly $resource?: R
}

type BuiltInMethods<R extends ApiResource> = Pick<ItemMethods<R>, Exclude<BuiltInsOf<R>, 'list'>> &
  ('list' extends BuiltInsOf<R> ? QueryBuilder<R> : unknown) &
  DraftMethods<R> &
  RelationMethods<R>

/**
 * The client of one resource.
 *
 * @example
 * constructor(private readonly posts: ResourceClient<typeof blog.posts>) {}
 */
export type ResourceClient<R extends ApiResource> = BoundResource<R> &
  Omit<BuiltInMethods<R>, keyof TypesOf<R>['actions']> &
  EndpointClients<TypesOf<R>['actions']>

type Options = OperationInput & CallOptions

const NO_OPTIONS: Options = {}

export function bindResource(runner: Runner, resource: ResourceModel, parts: MethodParts): object {
  const { list } = resource.operations
  const methods = {
    ...(list?.kind === 'list' && {
      ...parts.walks?.(runner, list),
      ...parts.queries?.(runner, resource, list),
    }),
    ...parts.drafts?.(runner, resource),
    ...parts.related?.(runner, resource),
    // Last, so that an action shadows a built-in method.
    ...mapValues(resource.operations, (operation) =>
      bind(bindMethod(runner, operation, parts), { runner, resource, operation }),
    ),
  }
  return bind(methods, { runner, resource })
}

function bindMethod(
  runner: Runner,
  operation: Operation,
  parts: MethodParts,
): (...args: never[]) => Promise<unknown> {
  function onItem(id: unknown, body: unknown, options: Options = NO_OPTIONS): Promise<unknown> {
    const { params, query, include, ifMatch } = options
    return runForData(
      runner,
      operation,
      { params: { ...params, id }, query, body, include, ifMatch },
      options,
    )
  }
  switch (operation.kind) {
    case 'get':
    case 'delete':
      return (id: unknown, options?: Options) => onItem(id, undefined, options)
    case 'update':
    case 'replace':
      return onItem
    case 'create':
      return (body: unknown, options: Options = NO_OPTIONS) =>
        runForData(runner, operation, { params: options.params, query: options.query, body }, options)
    default:
      return bindEndpoint(runner, operation, parts)
  }
}
