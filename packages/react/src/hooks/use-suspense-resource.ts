'use client'

import type {
  ApiResource,
  IdOf,
  IncludePath,
  ListInput,
  Page,
  ParamsOf,
  WithIncluded,
} from '@restwright/core'
import type { IncludeOption, OptionsArgument } from '@restwright/core/internal/signatures'
import { useSuspenseQuery, type UseSuspenseQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { SuspenseHookOptions } from '../queries/hook-options.ts'
import type { ListArgument, Offering } from '../queries/resource-query.ts'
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
  Selected = WithIncluded<R, NoInfer<Paths>>,
>(
  resource: R & NoInfer<Offering<R, 'get'>>,
  id: IdOf<R>,
  ...options: OptionsArgument<
    ParamsOf<R> & IncludeOption<Paths> & SuspenseHookOptions<WithIncluded<R, NoInfer<Paths>>, Selected>
  >
): UseSuspenseQueryResult<Selected, ApiError>
export function useSuspenseResource<
  R extends ApiResource,
  Paths extends IncludePath<R> = never,
  Selected = Page<WithIncluded<R, NoInfer<Paths>>>,
>(
  resource: R & NoInfer<Offering<R, 'list'>>,
  ...options: ListArgument<
    ListInput<R> & IncludeOption<Paths> & SuspenseHookOptions<Page<WithIncluded<R, NoInfer<Paths>>>, Selected>
  >
): UseSuspenseQueryResult<Selected, ApiError>
export function useSuspenseResource(resource: ApiResource, ...args: unknown[]): UseSuspenseQueryResult {
  return useSuspenseQuery(useResourceRead(resource, args))
}
