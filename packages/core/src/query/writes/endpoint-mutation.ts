import { type Binding, bindingOf } from '../../client/binding.ts'
import type { EndpointClient } from '../../client/endpoint-client.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { FindQueryClient } from '../cache/query-client.ts'
import { warnUndeclared } from '../cache/warn-undeclared.ts'
import { queryClientFinder } from '../refresh/follow-invalidations.ts'
import { type ApiMutationOptions, operationMutation, type OwnOptions } from './operation-mutation.ts'

/** What `mutate` takes for an endpoint: its input, which can be omitted if nothing in it is required. */
export type EndpointVariables<Input> = {} extends Input ? Input | void : Input

/**
 * The options of a mutation that calls an endpoint or an action. It is pending until the queries that it affects have
 * been refetched.
 *
 * @example
 * await new MutationObserver(queryClient, endpointMutation(client.posts.publish)).mutate({ params: { id: 7 } })
 */
export function endpointMutation<Input, Output, Context = unknown>(
  endpoint: Pick<EndpointClient<Input, Output>, '$types'>,
  options?: OwnOptions<NoInfer<Output>, EndpointVariables<NoInfer<Input>>, Context>,
): ApiMutationOptions<Output, EndpointVariables<Input>>
export function endpointMutation(endpoint: object, options?: object): unknown {
  const binding = bindingOf(endpoint)
  return endpointWrite(binding, options, queryClientFinder(binding.runner))
}

export function endpointWrite(
  { runner, operation }: Binding,
  options: object | undefined,
  findQueryClient: FindQueryClient,
): ApiMutationOptions<unknown, OperationInput> {
  assertDefinition(operation, runner.api.name, 'expected an endpoint, such as blog.publish')
  const toInput = (input?: OperationInput): OperationInput => {
    warnUndeclared(operation, { headers: input?.headers })
    return input ?? {}
  }
  return operationMutation({ runner, operation, findQueryClient }, toInput, options)
}
