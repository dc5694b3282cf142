'use client'

import type { ApiResource, IdOf, IncludePath, ListInput, RouteInput } from '@restwright/core'
import type {
  IncludeOption,
  ItemData,
  ListArgument,
  Offering,
  OptionsArgument,
} from '@restwright/core/internal/query'
import type { ApiError, PageData } from '@restwright/core/query'
import { type SkipToken, useQuery, type UseQueryResult } from '@tanstack/react-query'
import type { QueryHookOptions } from './hook-options.ts'
import { useResourceRead } from './use-resource-read.ts'

/**
 * Reads one item, or without an id one page. Give `skipToken` for an id that is not there yet.
 *
 * @example
 * const { data: post } = useResource(blog.posts, 7)
 * const { data: page } = useResource(blog.posts, { query: { authorId: 1 } })
 */
export function useResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = ItemData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'get'>>,
  id: IdOf<R> | SkipToken,
  ...options: OptionsArgument<
    RouteInput<R, 'get'> & IncludeOption<Paths> & QueryHookOptions<ItemData<R, NoInfer<Paths>>, Selected>
  >
): UseQueryResult<Selected, ApiError>
export function useResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = PageData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: ListArgument<
    ListInput<R> & IncludeOption<Paths> & QueryHookOptions<PageData<R, NoInfer<Paths>>, Selected>
  >
): UseQueryResult<Selected, ApiError>
export function useResource(resource: ApiResource, ...args: unknown[]): UseQueryResult {
  return useQuery(useResourceRead(resource, args))
}
