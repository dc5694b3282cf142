import type { MutationOptions } from '@tanstack/query-core'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import type { ApiError } from '../cache/api-error.ts'
import { ROOT } from '../cache/keys.ts'
import type { FindQueryClient, MutationContext } from '../cache/query-client.ts'
import { takeWrite } from '../optimistic/waiting-writes.ts'
import { postponeNotFound } from '../refresh/pending-delete.ts'
import { untilFresh } from '../refresh/refresh.ts'
import { ownWrites } from '../users/hydration-guard.ts'

/** What a mutation factory returns, for `MutationObserver`, `useMutation` and the like. It also holds your options. */
export interface ApiMutationOptions<Data, Variables> {
  readonly mutationKey: readonly unknown[]
  readonly mutationFn: (variables: Variables) => Promise<Data>
  /** Default: `false`. Only the client knows which writes are safe to send again. */
  readonly retry?: boolean
  /** Tells TanStack Query the type of the mutation's `error`. */
  readonly onError?: (error: ApiError) => unknown
}

/** TanStack Query's own options, which a mutation factory passes on. */
export type OwnOptions<Data, Variables, Context> = Omit<
  MutationOptions<Data, ApiError, Variables, Context>,
  'mutationFn'
>

/** Who sends a write, and for which QueryClient. */
export interface Writer {
  readonly runner: Runner
  readonly operation: Operation
  readonly findQueryClient: FindQueryClient
}

/** The mutation stays pending until the queries that it affects have been fetched again. */
export function operationMutation<Variables>(
  { runner, operation, findQueryClient }: Writer,
  toInput: (variables: Variables) => OperationInput,
  options: object | undefined,
): ApiMutationOptions<unknown, Variables> {
  async function mutationFn(variables: Variables, context?: MutationContext): Promise<unknown> {
    const queryClient = findQueryClient(context)
    const run = (): Promise<Outcome> => runner.run(operation, toInput(variables), {})
    if (!queryClient) return (await run()).data
    if (operation.kind === 'delete' || operation.method === 'DELETE') postponeNotFound(queryClient, variables)
    const write = takeWrite(variables as object)
    return (await (write ? write.send(run) : untilFresh(queryClient, runner, run))).data
  }
  ownWrites.add(mutationFn)
  return {
    mutationKey: [ROOT, operation.api, operation.name],
    retry: false,
    ...options,
    mutationFn,
  }
}
