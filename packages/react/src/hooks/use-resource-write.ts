'use client'

import type { ApiResource, IdOf, ResultOf, RouteInput, ValuesOf } from '@restwright/core'
import { needs } from '@restwright/core/internal/routes'
import type { OperationInput } from '@restwright/core/internal/runner'
import type { BuiltInsOf } from '@restwright/core/internal/signatures'
import type { UseMutationResult } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import type { OptimisticParts, OwnCallbacks } from '../optimistic/feature.ts'
import type { LooseOptimistic, Optimistic } from '../optimistic/optimistic-option.ts'
import type { MutationHookOptions } from '../queries/hook-options.ts'
import { operationOf } from '../queries/operation-of.ts'
import { warnUndeclared } from '../queries/warn-undeclared.ts'
import { useOperationMutation } from './use-operation-mutation.ts'

interface WriteVariables<R extends ApiResource> {
  create: { values: ValuesOf<R> }
  update: { id: IdOf<R>; values: ValuesOf<R, 'update'> }
  replace: { id: IdOf<R>; values: ValuesOf<R, 'replace'> }
  delete: { id: IdOf<R> }
}

type Write = keyof WriteVariables<ApiResource>
type Variables<R extends ApiResource, Name extends Write> = WriteVariables<R>[Name] & RouteInput<R, Name>

export type UseResourceMutation = <
  R extends ApiResource,
  Name extends Write & BuiltInsOf<R>,
  Context = unknown,
>(
  resource: R,
  write: Name,
  options?: MutationHookOptions<ResultOf<R, Name>, Variables<R, Name>, Context> & {
    optimistic?: NoInfer<Optimistic<R, Variables<R, Name>>> | undefined
  },
) => UseMutationResult<ResultOf<R, Name>, ApiError, Variables<R, Name>, Context>

/** Without `own` parts, an optimistic change needs those of the client's features. */
export function useResourceWrite(
  resource: ApiResource,
  write: Write,
  options: object | undefined,
  own?: OptimisticParts,
): unknown {
  const { optimistic, ...rest } = (options ?? {}) as OwnCallbacks & { optimistic?: LooseOptimistic }
  const operation = operationOf(resource?.$model, write)
  const toInput = ({ id, values, params, query, headers }: LooseVariables): OperationInput => ({
    params: id === undefined ? { ...params } : { ...params, id },
    query: operation.query && query,
    headers,
    body: values,
  })
  const toSentInput = (variables: LooseVariables): OperationInput => {
    warnUndeclared(operation, variables)
    return toInput(variables)
  }
  return useOperationMutation(operation, toSentInput, rest, (queryClient, runner) => {
    if (!optimistic) return undefined
    const { onMutate } = { ...own, ...runner.parts } as Partial<OptimisticParts>
    return {
      onMutate: (...args: [LooseVariables]) =>
        needs(onMutate, 'optimistic', operation.name)(
          [queryClient, runner, operation, toInput(args[0]), optimistic],
          rest,
          args,
        ),
    }
  })
}

interface LooseVariables extends Pick<OperationInput, 'params' | 'query' | 'headers'> {
  id?: unknown
  values?: unknown
}
