import { bindingOf } from '../../client/binding.ts'
import type { OptionsArgument } from '../../client/endpoint-client.ts'
import type { BoundResource } from '../../client/resource-client.ts'
import type { ApiResource, ListInput } from '../../definition/api/handles.ts'
import type { IncludeOption, IncludePath, WithIncluded } from '../../definition/api/include-types.ts'
import { operationOf } from '../cache/operation-of.ts'
import { type ApiInfiniteQueryOptions, infiniteQuery, type Pages } from './infinite-query.ts'
import type { Offering, PageData } from './resource-query.ts'

/** What a query that loads a list page by page holds. */
export type PagesData<R extends ApiResource, Paths extends string> = Pages<
  WithIncluded<R, Paths, 'list'>,
  PageData<R, Paths>
>

/**
 * The options of a query that loads a list page by page.
 *
 * @example
 * await queryClient.prefetchInfiniteQuery(infiniteResourceQuery(client.posts, { pageSize: 20 }))
 */
export function infiniteResourceQuery<R extends ApiResource, Paths extends IncludePath<R> = never>(
  resource: BoundResource<R> & NoInfer<Offering<R, 'list'>>,
  ...input: OptionsArgument<ListInput<R> & IncludeOption<Paths>>
): ApiInfiniteQueryOptions<WithIncluded<R, NoInfer<Paths>, 'list'>, PageData<R, NoInfer<Paths>>>
export function infiniteResourceQuery(client: object, input: object = {}): unknown {
  const { runner, resource } = bindingOf(client)
  return infiniteQuery(runner, operationOf(resource, 'list'), input)
}
