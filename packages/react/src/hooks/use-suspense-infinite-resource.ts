'use client'

import type { ApiResource, IncludePath, ListInput } from '@restwright/core'
import type { IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import { useSuspenseInfiniteQuery, type UseSuspenseInfiniteQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { ClientChoice, InfiniteOptions, SuspenseHookOptions } from '../queries/hook-options.ts'
import { infiniteQuery } from '../queries/infinite-query.ts'
import type { PagesData } from '../queries/infinite-resource-query.ts'
import { operationOf } from '../queries/operation-of.ts'
import type { Offering } from '../queries/resource-query.ts'
import { useRunner } from './provider.ts'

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
  const runner = useRunner(resource?.$model?.api, options.client)
  return useSuspenseInfiniteQuery(infiniteQuery(runner, operationOf(resource.$model, 'list'), options))
}
