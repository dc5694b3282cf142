import type { ApiResource, IncludePath, ListInput, Page, WithIncluded } from '@restwright/core'
import { bindingOf, type ResourceModel, type Runner } from '@restwright/core/internal/runner'
import type { BoundResource, IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import type { DataTag, InfiniteData, QueryFunction, QueryKey } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { operationKey } from '../cache/keys.ts'
import { restartableFetch } from '../refresh/restartable-fetch.ts'
import { operationOf } from './operation-of.ts'
import { type ApiQueryOptions, splitOptions } from './operation-query.ts'
import type { Offering } from './resource-query.ts'

/** The `next` of the page before, or `null` for the first page. */
type PageParam = string | null

/** The `data` of a list that is loaded page by page. */
export type Pages<Item> = InfiniteData<Page<Item>, PageParam>

/** What `infiniteResourceQuery` returns, for `useInfiniteQuery`, `prefetchInfiniteQuery` and the like. */
export interface ApiInfiniteQueryOptions<Item> extends Omit<
  ApiQueryOptions<unknown>,
  'queryKey' | 'queryFn'
> {
  readonly queryKey: DataTag<QueryKey, Pages<Item>, ApiError>
  readonly queryFn: QueryFunction<Page<Item>, QueryKey, PageParam>
  readonly initialPageParam: PageParam
  readonly getNextPageParam: (last: Page<Item>) => PageParam | undefined
}

/**
 * The options of a query that loads a list page by page.
 *
 * @example
 * await queryClient.prefetchInfiniteQuery(infiniteResourceQuery(client.posts, { pageSize: 20 }))
 */
export function infiniteResourceQuery<R extends ApiResource, Paths extends IncludePath<R> = never>(
  resource: BoundResource<R> & NoInfer<Offering<R, 'list'>>,
  ...input: OptionsArgument<ListInput<R> & IncludeOption<Paths>>
): ApiInfiniteQueryOptions<WithIncluded<R, NoInfer<Paths>>>
export function infiniteResourceQuery(client: object, input: object = {}): ApiInfiniteQueryOptions<unknown> {
  const { runner, resource } = bindingOf(client)
  return infiniteRead(runner, resource, input)
}

export function infiniteRead(
  runner: Runner,
  resource: ResourceModel | undefined,
  options: object,
): ApiInfiniteQueryOptions<unknown> {
  const operation = operationOf(resource, 'list')
  const [input, rest] = splitOptions(options)
  const fetchPage: QueryFunction<unknown, QueryKey, PageParam> = ({ queryKey, signal, pageParam }) =>
    restartableFetch(queryKey, signal, async (own) => {
      const wanted = pageParam === null ? input : { ...input, page: undefined, after: pageParam }
      return (await runner.run(operation, wanted, { signal: own })).data
    })
  return {
    ...rest,
    queryKey: operationKey(runner, operation, input, 'infinite'),
    queryFn: fetchPage,
    initialPageParam: null,
    getNextPageParam: (last) => last.next,
  } as ApiInfiniteQueryOptions<unknown>
}
