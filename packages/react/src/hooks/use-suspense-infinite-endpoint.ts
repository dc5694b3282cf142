'use client'

import type { ApiOperation, Page } from '@restwright/core'
import type { OptionsArgument } from '@restwright/core/internal/signatures'
import { useSuspenseInfiniteQuery, type UseSuspenseInfiniteQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { ClientChoice, InfiniteOptions, SuspenseHookOptions } from '../queries/hook-options.ts'
import { infiniteEndpointRead } from '../queries/infinite-endpoint-query.ts'
import type { Pages } from '../queries/infinite-query.ts'
import { useRunner } from './provider.ts'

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
  const runner = useRunner(endpoint?.$operation?.api, (options as ClientChoice).client)
  return useSuspenseInfiniteQuery(infiniteEndpointRead(runner, endpoint.$operation, options))
}
