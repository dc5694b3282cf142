'use client'

import type { ApiOperation } from '@restwright/core'
import type { OptionsArgument } from '@restwright/core/internal/signatures'
import { useSuspenseQuery, type UseSuspenseQueryResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { endpointRead } from '../queries/endpoint-query.ts'
import type { ClientChoice, SuspenseHookOptions } from '../queries/hook-options.ts'
import type { QueryData } from '../queries/operation-query.ts'
import { useRunner } from './provider.ts'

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
  const runner = useRunner(endpoint?.$operation?.api, (options as ClientChoice).client)
  return useSuspenseQuery(endpointRead(runner, endpoint.$operation, options))
}
