'use client'

import type { ApiOperation } from '@restwright/core'
import type { OperationInput } from '@restwright/core/internal/runner'
import type { UseMutationResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { MutationHookOptions } from '../queries/hook-options.ts'
import { warnUndeclared } from '../queries/warn-undeclared.ts'
import { useOperationMutation } from './use-operation-mutation.ts'

type Variables<Input> = {} extends Input ? Input | void : Input

/**
 * Calls an endpoint or an action on demand.
 *
 * @example
 * useEndpointMutation(blog.posts.publish).mutate({ params: { id: 7 } })
 */
export function useEndpointMutation<Input, Output, Context = unknown>(
  endpoint: ApiOperation<Input, Output>,
  options?: MutationHookOptions<NoInfer<Output>, Variables<NoInfer<Input>>, Context>,
): UseMutationResult<Output, ApiError, Variables<Input>, Context>
export function useEndpointMutation(endpoint: ApiOperation, options?: object): unknown {
  const toInput = (input?: OperationInput): OperationInput => {
    warnUndeclared(endpoint.$operation, { headers: input?.headers })
    return input ?? {}
  }
  return useOperationMutation(endpoint?.$operation, toInput, options)
}
