'use client'

import type { ApiOperation } from '@restwright/core'
import type { OptionsArgument } from '@restwright/core/internal/signatures'
import { type SkipToken, useQuery, type UseQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { endpointRead } from '../queries/endpoint-query.ts'
import type { ClientChoice, QueryHookOptions } from '../queries/hook-options.ts'
import type { QueryData } from '../queries/operation-query.ts'
import { useRunner } from './provider.ts'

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
  const runner = useRunner(endpoint?.$operation?.api, (options as ClientChoice).client)
  return useQuery(endpointRead(runner, endpoint.$operation, options))
}
