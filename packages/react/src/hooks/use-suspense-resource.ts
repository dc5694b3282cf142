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
import { useSuspenseQuery, type UseSuspenseQueryResult } from '@tanstack/react-query'
import type { SuspenseHookOptions } from './hook-options.ts'
import { useResourceRead } from './use-resource-read.ts'

/**
 * Like `useResource`, but suspends until there is data, and throws a failure to the nearest error boundary.
 *
 * @example
 * const { data: post } = useSuspenseResource(blog.posts, 7)
 * const { data: page } = useSuspenseResource(blog.posts, { query: { authorId: 1 } })
 */
export function useSuspenseResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = ItemData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'get'>>,
  id: IdOf<R>,
  ...options: OptionsArgument<
    RouteInput<R, 'get'> & IncludeOption<Paths> & SuspenseHookOptions<ItemData<R, NoInfer<Paths>>, Selected>
  >
): UseSuspenseQueryResult<Selected, ApiError>
export function useSuspenseResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = PageData<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: ListArgument<
    ListInput<R> & IncludeOption<Paths> & SuspenseHookOptions<PageData<R, NoInfer<Paths>>, Selected>
  >
): UseSuspenseQueryResult<Selected, ApiError>
export function useSuspenseResource(resource: ApiResource, ...args: unknown[]): UseSuspenseQueryResult {
  return useSuspenseQuery(useResourceRead(resource, args))
}
