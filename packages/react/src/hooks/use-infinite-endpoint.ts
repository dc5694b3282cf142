'use client'

import type { ApiOperation, Page } from '@restwright/core'
import { infiniteEndpointRead, type OptionsArgument } from '@restwright/core/internal/query'
import type { ApiError, Pages } from '@restwright/core/query'
import { type SkipToken, useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query'
import type { ClientChoice, InfiniteOptions, QueryHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Reads an endpoint or an action with `pagination` page by page. Give `skipToken` for an input that is not there yet.
 *
 * @example
 * const { data, fetchNextPage } = useInfiniteEndpoint(shop.search, { query: { q: 'lamp' } })
 */
export function useInfiniteEndpoint<
  Input,
  Output extends Page<unknown>,
  Selected = Pages<Output['items'][number], Output>,
>(
  endpoint: ApiOperation<Input, Output>,
  ...options: OptionsArgument<
    | (NoInfer<Input> & InfiniteOptions & QueryHookOptions<Pages<unknown, NoInfer<Output>>, Selected>)
    | SkipToken
  >
): UseInfiniteQueryResult<Selected, ApiError>
export function useInfiniteEndpoint(endpoint: ApiOperation, options: unknown = {}): UseInfiniteQueryResult {
  const { runner, operation } = useBinding(endpoint, (options as ClientChoice).client)
  return useInfiniteQuery(infiniteEndpointRead(runner, operation, options))
}
