'use client'

import type { ApiOperation } from '@restwright/core'
import { endpointRead, type OptionsArgument, type QueryData } from '@restwright/core/internal/query'
import type { ApiError } from '@restwright/core/query'
import { useSuspenseQuery, type UseSuspenseQueryResult } from '@tanstack/react-query'
import type { ClientChoice, SuspenseHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Like `useEndpoint`, but suspends until there is data, and throws a failure to the nearest error boundary.
 *
 * @example
 * const { data: stats } = useSuspenseEndpoint(blog.stats)
 */
export function useSuspenseEndpoint<Input, Output, Selected = QueryData<Output>>(
  endpoint: ApiOperation<Input, Output>,
  ...options: OptionsArgument<NoInfer<Input> & SuspenseHookOptions<QueryData<NoInfer<Output>>, Selected>>
): UseSuspenseQueryResult<Selected, ApiError>
export function useSuspenseEndpoint(endpoint: ApiOperation, options: unknown = {}): UseSuspenseQueryResult {
  const { runner, operation } = useBinding(endpoint, (options as ClientChoice).client)
  return useSuspenseQuery(endpointRead(runner, operation, options))
}
