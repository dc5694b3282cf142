import { bindingOf } from '../../client/binding.ts'
import type { EndpointClient, OptionsArgument } from '../../client/endpoint-client.ts'
import { DefinitionError } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { type ApiQueryOptions, operationQuery, type QueryData, skipTokenIn } from './operation-query.ts'

/**
 * The options of a query for an endpoint or an action that reads.
 *
 * @example
 * useQuery(endpointQuery(client.stats))
 */
export function endpointQuery<Input, Output>(
  endpoint: Pick<EndpointClient<Input, Output>, '$types'>,
  ...input: OptionsArgument<NoInfer<Input>>
): ApiQueryOptions<QueryData<Output>>
export function endpointQuery(endpoint: object, input: unknown = {}): ApiQueryOptions<unknown> {
  const { runner, operation } = bindingOf(endpoint)
  return endpointRead(runner, operation, input)
}

export function endpointRead(
  runner: Runner,
  operation: Operation | undefined,
  options: unknown,
): ApiQueryOptions<unknown> {
  assertRead(operation)
  const skip = skipTokenIn(options)
  return operationQuery(runner, operation, skip ? {} : (options as object), skip)
}

export function assertRead(operation: Operation | undefined): asserts operation is Operation {
  if (operation === undefined) throw new DefinitionError('expected an endpoint, such as blog.stats')
  if (operation.events)
    throw new DefinitionError(`${operation.api}.${operation.name} is a stream; use useEvents`)
  // As a query, a write would be sent again on every refetch, and would invalidate itself.
  if (!operation.isRead) {
    throw new DefinitionError(`${operation.api}.${operation.name} is a write; use useEndpointMutation`)
  }
}
