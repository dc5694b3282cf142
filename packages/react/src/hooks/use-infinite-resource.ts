'use client'

import type { ApiResource, IncludePath, ListInput } from '@restwright/core'
import type { IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import { useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { ClientChoice, InfiniteOptions, QueryHookOptions } from '../queries/hook-options.ts'
import { infiniteQuery } from '../queries/infinite-query.ts'
import type { PagesData } from '../queries/infinite-resource-query.ts'
import { operationOf } from '../queries/operation-of.ts'
import type { Offering } from '../queries/resource-query.ts'
import { useRunner } from './provider.ts'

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
  Selected = PagesData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: OptionsArgument<
    ListInput<R> &
      IncludeOption<Paths> &
      InfiniteOptions &
      QueryHookOptions<PagesData<R, NoInfer<Paths>>, Selected>
  >
): UseInfiniteQueryResult<Selected, ApiError>
export function useInfiniteResource(
  resource: ApiResource,
  options: ClientChoice = {},
): UseInfiniteQueryResult {
  const runner = useRunner(resource?.$model?.api, options.client)
  return useInfiniteQuery(infiniteQuery(runner, operationOf(resource.$model, 'list'), options))
}
