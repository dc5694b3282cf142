'use client'

import type { ApiResource, IncludePath, ListInput, WithIncluded } from '@restwright/core'
import type { IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import { useInfiniteQuery, type UseInfiniteQueryResult, type UseQueryOptions } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { ClientChoice } from '../queries/hook-options.ts'
import { infiniteRead, type Pages } from '../queries/infinite-resource-query.ts'
import type { Offering } from '../queries/resource-query.ts'
import { useRunner } from './provider.ts'

// Not from UseInfiniteQueryOptions, whose type parameters differ between releases of React Query 5.
type InfiniteHookOptions<Item, Selected> = ClientChoice &
  Omit<UseQueryOptions<Pages<Item>, ApiError, Selected>, 'queryKey' | 'queryFn'> & {
    maxPages?: number
  }

/**
 * Reads a list page by page, whatever its kind of pagination.
 *
 * @example
 * const { data, hasNextPage, fetchNextPage } = useInfiniteResource(blog.posts, { pageSize: 20 })
 * const posts = data?.pages.flatMap((page) => page.items)
 */
export function useInfiniteResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = Pages<WithIncluded<R, NoInfer<Paths>>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: OptionsArgument<
    ListInput<R> & IncludeOption<Paths> & InfiniteHookOptions<WithIncluded<R, NoInfer<Paths>>, Selected>
  >
): UseInfiniteQueryResult<Selected, ApiError>
export function useInfiniteResource(
  resource: ApiResource,
  options: ClientChoice = {},
): UseInfiniteQueryResult {
  const runner = useRunner(resource?.$model?.api, options.client)
  return useInfiniteQuery(infiniteRead(runner, resource.$model, options))
}
