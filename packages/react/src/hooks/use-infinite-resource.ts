'use client'

import type { ApiResource, IncludePath, ListInput } from '@restwright/core'
import {
  type IncludeOption,
  infiniteQuery,
  type Offering,
  operationOf,
  type OptionsArgument,
} from '@restwright/core/internal/query'
import type { ApiError, PagesData } from '@restwright/core/query'
import { useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query'
import type { ClientChoice, InfiniteOptions, QueryHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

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
  const { runner, resource: model } = useBinding(resource, options.client)
  return useInfiniteQuery(infiniteQuery(runner, operationOf(model, 'list'), options))
}
