import type { Binding } from '../../client/binding.ts'
import type { ApiResource, IdOf, RouteInput, ValuesOf } from '../../definition/api/handles.ts'
import { needs } from '../../model/features.ts'
import type { OperationInput } from '../../model/operation.ts'
import { operationOf } from '../cache/operation-of.ts'
import type { FindQueryClient, MutationContext } from '../cache/query-client.ts'
import { warnUndeclared } from '../cache/warn-undeclared.ts'
import type { OptimisticParts, OwnCallbacks } from '../optimistic/feature.ts'
import type { LooseOptimistic } from '../optimistic/optimistic-option.ts'
import { type ApiMutationOptions, operationMutation } from './operation-mutation.ts'

interface Values<R extends ApiResource> {
  create: { values: ValuesOf<R> }
  update: { id: IdOf<R>; values: ValuesOf<R, 'update'> }
  replace: { id: IdOf<R>; values: ValuesOf<R, 'replace'> }
  delete: { id: IdOf<R> }
}

export type Write = keyof Values<ApiResource>

/** What `mutate` takes for one of a resource's writes, such as `{ id, values }` for `update`. */
export type WriteVariables<R extends ApiResource, Name extends Write> = Values<R>[Name] & RouteInput<R, Name>

interface LooseVariables extends Pick<OperationInput, 'params' | 'query' | 'headers'> {
  id?: unknown
  values?: unknown
}

/** The code for optimistic updates is passed in as `parts`, so that a page can go without it. */
export function resourceWrite(
  { runner, resource }: Binding,
  write: Write,
  options: object | undefined,
  parts: Partial<OptimisticParts>,
  findQueryClient: FindQueryClient,
): ApiMutationOptions<unknown, LooseVariables> {
  const { optimistic, ...rest } = (options ?? {}) as OwnCallbacks & { optimistic?: LooseOptimistic }
  const operation = operationOf(resource, write)
  const writer = { runner, operation, findQueryClient }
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
  if (!optimistic) return operationMutation(writer, toSentInput, rest)
  const onMutate = (...args: [LooseVariables, MutationContext?]): Promise<unknown> => {
    const show = needs(parts.onMutate, 'optimistic', operation.name)
    return show([findQueryClient(args[1]), runner, operation, toInput(args[0]), optimistic], rest, args)
  }
  return operationMutation(writer, toSentInput, { ...rest, onMutate })
}
