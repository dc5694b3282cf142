'use client'

import type { ApiOperation } from '@restwright/core'
import { endpointRead, type OptionsArgument, type QueryData } from '@restwright/core/internal/query'
import type { ApiError } from '@restwright/core/query'
import { type SkipToken, useQuery, type UseQueryResult } from '@tanstack/react-query'
import type { ClientChoice, QueryHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Reads an endpoint or an action. Give `skipToken` for an input that is not there yet.
 *
 * @example
 * const { data: stats } = useEndpoint(blog.stats)
 */
export function useEndpoint<Input, Output, Selected = QueryData<Output>>(
  endpoint: ApiOperation<Input, Output>,
  ...options: OptionsArgument<
    (NoInfer<Input> & QueryHookOptions<QueryData<NoInfer<Output>>, Selected>) | SkipToken
  >
): UseQueryResult<Selected, ApiError>
export function useEndpoint(endpoint: ApiOperation, options: unknown = {}): UseQueryResult {
  const { runner, operation } = useBinding(endpoint, (options as ClientChoice).client)
  return useQuery(endpointRead(runner, operation, options))
}
