import type { ApiResource, IncludePath, ListInput, WithIncluded } from '@restwright/core'
import { bindingOf } from '@restwright/core/internal/runner'
import type { BoundResource, IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import { type ApiInfiniteQueryOptions, infiniteQuery, type Pages } from './infinite-query.ts'
import { operationOf } from './operation-of.ts'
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
