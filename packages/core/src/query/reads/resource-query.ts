import { bindingOf } from '../../client/binding.ts'
import type { OptionsArgument } from '../../client/endpoint-client.ts'
import type { BoundResource } from '../../client/resource-client.ts'
import type {
  ApiResource,
  BuiltInsOf,
  IdOf,
  ListInput,
  PageOf,
  RouteInput,
} from '../../definition/api/handles.ts'
import type { IncludeOption, IncludePath, WithIncluded } from '../../definition/api/include-types.ts'
import type { ResourceModel } from '../../model/api-model.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { operationOf } from '../cache/operation-of.ts'
import { type ApiQueryOptions, operationQuery, type QueryData, skipTokenIn } from './operation-query.ts'

/** Unlike an optional argument, this refuses `undefined`, which is more likely an id that is not there yet. */
export type ListArgument<Options> = {} extends Options ? [] | [options: Options] : [options: Options]

export type ItemData<R extends ApiResource, Paths extends string> = QueryData<WithIncluded<R, Paths>>

/** What a query of one page of a list holds. */
export type PageData<R extends ApiResource, Paths extends string> = PageOf<R, WithIncluded<R, Paths, 'list'>>

/** Makes a resource without this operation a type error. */
export type Offering<R extends ApiResource, Name> = Name extends BuiltInsOf<R> ? unknown : never

/**
 * The options of a query for one item, or for one page.
 *
 * @example
 * await queryClient.prefetchQuery(resourceQuery(client.posts, 7))
 */
export function resourceQuery<R extends ApiResource, Paths extends IncludePath<R> = never>(
  resource: BoundResource<R> & NoInfer<Offering<R, 'get'>>,
  id: IdOf<R>,
  ...input: OptionsArgument<RouteInput<R, 'get'> & IncludeOption<Paths>>
): ApiQueryOptions<ItemData<R, NoInfer<Paths>>>
export function resourceQuery<R extends ApiResource, Paths extends IncludePath<R> = never>(
  resource: BoundResource<R> & NoInfer<Offering<R, 'list'>>,
  ...input: ListArgument<ListInput<R> & IncludeOption<Paths>>
): ApiQueryOptions<PageData<R, NoInfer<Paths>>>
export function resourceQuery(client: object, ...args: unknown[]): ApiQueryOptions<unknown> {
  const { runner, resource } = bindingOf(client)
  return resourceRead(runner, resource, args)
}

export function isListRead(args: readonly unknown[]): boolean {
  return args.length === 0 || (typeof args[0] === 'object' && args[0] !== null)
}

export function resourceRead(
  runner: Runner,
  resource: ResourceModel | undefined,
  args: readonly unknown[],
): ApiQueryOptions<unknown> {
  if (isListRead(args)) return operationQuery(runner, operationOf(resource, 'list'), args[0] ?? {})
  const [id, options = {}] = args as [unknown, OperationInput?]
  const skip = skipTokenIn(id)
  const params = { ...options.params, id: skip ? undefined : id }
  return operationQuery(runner, operationOf(resource, 'get'), { ...options, params }, skip)
}
