'use client'

import type { RestwrightError } from '@restwright/core'
import type { Operation, OperationInput } from '@restwright/core/internal'
import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query'
import { refresherOf } from '../queries/refresh.ts'
import type { MutationHookOptions } from './hook-options.ts'
import { useRunner } from './provider.ts'

/** The mutation stays pending until the queries that it affects have been fetched again. */
export function useOperationMutation<Variables>(
  operation: Operation,
  toInput: (variables: Variables) => OperationInput,
  { client, ...options }: MutationHookOptions<unknown, Variables, unknown> = {},
): UseMutationResult<unknown, RestwrightError, Variables> {
  const runner = useRunner(operation?.api, client)
  const refresher = refresherOf(useQueryClient())
  return useMutation({
    mutationKey: ['restwright', operation.api, operation.name],
    // Only the client knows which writes are safe to send again.
    retry: false,
    ...options,
    async mutationFn(variables) {
      const { data } = await refresher.untilFresh(() => runner.run(operation, toInput(variables), {}))
      return data
    },
  })
}
