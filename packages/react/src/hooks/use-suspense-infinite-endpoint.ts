'use client'

import type { ApiOperation, Page } from '@restwright/core'
import { infiniteEndpointRead, type OptionsArgument } from '@restwright/core/internal/query'
import type { ApiError, Pages } from '@restwright/core/query'
import { useSuspenseInfiniteQuery, type UseSuspenseInfiniteQueryResult } from '@tanstack/react-query'
import type { ClientChoice, InfiniteOptions, SuspenseHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Like `useInfiniteEndpoint`, but suspends until the first page is there.
 *
 * @example
 * const { data, fetchNextPage } = useSuspenseInfiniteEndpoint(shop.search, { query: { q: 'lamp' } })
 */
export function useSuspenseInfiniteEndpoint<
  Input,
  Output extends Page<unknown>,
  Selected = Pages<Output['items'][number], Output>,
>(
  endpoint: ApiOperation<Input, Output>,
  ...options: OptionsArgument<
    NoInfer<Input> & InfiniteOptions & SuspenseHookOptions<Pages<unknown, NoInfer<Output>>, Selected>
  >
): UseSuspenseInfiniteQueryResult<Selected, ApiError>
export function useSuspenseInfiniteEndpoint(
  endpoint: ApiOperation,
  options: unknown = {},
): UseSuspenseInfiniteQueryResult {
  const { runner, operation } = useBinding(endpoint, (options as ClientChoice).client)
  return useSuspenseInfiniteQuery(infiniteEndpointRead(runner, operation, options))
}
