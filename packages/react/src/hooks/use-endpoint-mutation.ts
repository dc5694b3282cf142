'use client'

import type { ApiOperation } from '@restwright/core'
import { endpointWrite } from '@restwright/core/internal/query'
import type { ApiError, EndpointVariables } from '@restwright/core/query'
import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query'
import type { ClientChoice, MutationHookOptions } from './hook-options.ts'
import { useBinding } from './provider.ts'

/**
 * Calls an endpoint or an action on demand.
 *
 * @example
 * useEndpointMutation(blog.posts.publish).mutate({ params: { id: 7 } })
 */
export function useEndpointMutation<Input, Output, Context = unknown>(
  endpoint: ApiOperation<Input, Output>,
  options?: MutationHookOptions<NoInfer<Output>, EndpointVariables<NoInfer<Input>>, Context>,
): UseMutationResult<Output, ApiError, EndpointVariables<Input>, Context>
export function useEndpointMutation(
  endpoint: ApiOperation,
  { client, ...options }: ClientChoice = {},
): unknown {
  const queryClient = useQueryClient()
  return useMutation(endpointWrite(useBinding(endpoint, client), options, () => queryClient))
}
