import type { MutationOptions, QueryClient } from '@tanstack/query-core'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import type { ApiError } from '../cache/api-error.ts'
import { ROOT } from '../cache/keys.ts'
import { takeWrite } from '../optimistic/waiting-writes.ts'
import { postponeNotFound } from '../refresh/pending-delete.ts'
import { followerOf, untilFresh } from '../refresh/refresh.ts'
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

/** What TanStack Query passes to a mutation's functions, from 5.89 on. */
export interface MutationContext {
  readonly client: QueryClient
}

/** Who sends a write, and for which QueryClient, where an adapter knows that. */
export interface Writer {
  readonly runner: Runner
  readonly operation: Operation
  readonly queryClient?: QueryClient | undefined
}

export function queryClientOf(
  { runner, queryClient }: Writer,
  context: MutationContext | undefined,
): QueryClient | undefined {
  return queryClient ?? context?.client ?? followerOf(runner)
}

/** The mutation stays pending until the queries that it affects have been fetched again. */
export function operationMutation<Variables>(
  writer: Writer,
  toInput: (variables: Variables) => OperationInput,
  options: object | undefined,
): ApiMutationOptions<unknown, Variables> {
  const { runner, operation } = writer
  async function mutationFn(variables: Variables, context?: MutationContext): Promise<unknown> {
    const queryClient = queryClientOf(writer, context)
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
