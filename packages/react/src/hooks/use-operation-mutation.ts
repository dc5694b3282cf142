'use client'

import type { Operation, OperationInput, Outcome, Runner } from '@restwright/core/internal/runner'
import { type QueryClient, useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { ROOT } from '../cache/keys.ts'
import { takeWrite } from '../optimistic/waiting-writes.ts'
import type { MutationHookOptions } from '../queries/hook-options.ts'
import { postponeNotFound } from '../refresh/pending-delete.ts'
import { untilFresh } from '../refresh/refresh.ts'
import { ownWrites } from '../users/hydration-guard.ts'
import { useRunner } from './provider.ts'

/** The mutation stays pending until the queries that it affects have been fetched again. */
export function useOperationMutation<Variables>(
  operation: Operation,
  toInput: (variables: Variables) => OperationInput,
  { client, ...options }: MutationHookOptions<unknown, Variables, unknown> = {},
  moreOptions?: (queryClient: QueryClient, runner: Runner) => object | undefined,
): UseMutationResult<unknown, ApiError, Variables> {
  const runner = useRunner(operation?.api, client)
  const queryClient = useQueryClient()
  async function mutationFn(variables: Variables): Promise<unknown> {
    if (operation.kind === 'delete' || operation.method === 'DELETE') postponeNotFound(queryClient, variables)
    const run = (): Promise<Outcome> => runner.run(operation, toInput(variables), {})
    const write = takeWrite(variables as object)
    return (await (write ? write.send(run) : untilFresh(queryClient, runner, run))).data
  }
  ownWrites.add(mutationFn)
  return useMutation({
    mutationKey: [ROOT, operation.api, operation.name],
    // Only the client knows which writes are safe to send again.
    retry: false,
    ...options,
    ...moreOptions?.(queryClient, runner),
    mutationFn,
  })
}
