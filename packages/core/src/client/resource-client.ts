import type {
  ApiResource,
  BuiltInsOf,
  EntityOf,
  IdOf,
  ListInput,
  ParamsOf,
  ResourceModel,
  TypesOf,
  ValuesOf,
} from '../definition/api.ts'
import type { CallOptions } from '../definition/call-options.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Page } from '../definition/pagination.ts'
import type { Runner } from '../definition/runner.ts'
import { mapValues } from '../http/values.ts'
import { bind } from './binding.ts'
import { bindEndpoint, type EndpointClients, type OptionsArgument, runForData } from './endpoint-client.ts'

type ItemOptions<R extends ApiResource> = OptionsArgument<ParamsOf<R> & CallOptions>

interface BuiltInMethods<R extends ApiResource> {
  /** One page. Without `pagination` in the definition, that is every item. */
  list(...options: OptionsArgument<ListInput<R> & CallOptions>): Promise<Page<EntityOf<R>>>
  get(id: IdOf<R>, ...options: ItemOptions<R>): Promise<EntityOf<R>>
  create(values: ValuesOf<R>, ...options: ItemOptions<R>): Promise<EntityOf<R>>
  /** Sends the given fields only, by PATCH. */
  update(id: IdOf<R>, values: Partial<ValuesOf<R>>, ...options: ItemOptions<R>): Promise<EntityOf<R>>
  /** Sends the whole entity, by PUT. */
  replace(id: IdOf<R>, values: ValuesOf<R>, ...options: ItemOptions<R>): Promise<EntityOf<R>>
  delete(id: IdOf<R>, ...options: ItemOptions<R>): Promise<void>
}

/** Lets a type be read back from a resource's client. */
export interface BoundResource<R extends ApiResource> {
  /** For the type checker only. */
  readonly $resource?: R
}

/**
 * The client of one resource.
 *
 * @example
 * constructor(private readonly posts: ResourceClient<typeof blog.posts>) {}
 */
export type ResourceClient<R extends ApiResource> = BoundResource<R> &
  Pick<BuiltInMethods<R>, BuiltInsOf<R>> &
  EndpointClients<TypesOf<R>['actions']>

type Options = OperationInput & CallOptions

const NO_OPTIONS: Options = {}

export function bindResource(runner: Runner, resource: ResourceModel): object {
  return bind(
    mapValues(resource.operations, (operation) =>
      bind(bindMethod(runner, operation), { runner, resource, operation }),
    ),
    { runner, resource },
  )
}

function bindMethod(runner: Runner, operation: Operation): (...args: never[]) => Promise<unknown> {
  const onItem = (id: unknown, body: unknown, options: Options = NO_OPTIONS): Promise<unknown> =>
    runForData(runner, operation, { params: { ...options.params, id }, query: options.query, body }, options)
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
      return bindEndpoint(runner, operation)
  }
}
