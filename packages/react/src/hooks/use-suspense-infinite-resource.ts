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
import { useSuspenseInfiniteQuery, type UseSuspenseInfiniteQueryResult } from '@tanstack/react-query'
import type { ClientChoice, InfiniteOptions, SuspenseHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Like `useInfiniteResource`, but suspends until the first page is there.
 *
 * @example
 * const { data, hasNextPage, fetchNextPage } = useSuspenseInfiniteResource(blog.posts, { pageSize: 20 })
 * const posts = data.pages.flatMap((page) => page.items)
 */
export function useSuspenseInfiniteResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = PagesData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: OptionsArgument<
    ListInput<R> &
      IncludeOption<Paths> &
      InfiniteOptions &
      SuspenseHookOptions<PagesData<R, NoInfer<Paths>>, Selected>
  >
): UseSuspenseInfiniteQueryResult<Selected, ApiError>
export function useSuspenseInfiniteResource(
  resource: ApiResource,
  options: ClientChoice = {},
): UseSuspenseInfiniteQueryResult {
  const { runner, resource: model } = useBinding(resource, options.client)
  return useSuspenseInfiniteQuery(infiniteQuery(runner, operationOf(model, 'list'), options))
}
