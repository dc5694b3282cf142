import { bindingOf } from '../../client/binding.ts'
import type { EndpointClient, OptionsArgument } from '../../client/endpoint-client.ts'
import { DefinitionError } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { Runner } from '../../model/runner.ts'
import { assertRead } from './endpoint-query.ts'
import { type ApiInfiniteQueryOptions, infiniteQuery } from './infinite-query.ts'

/**
 * The options of a query that loads an endpoint or an action with `pagination` page by page.
 *
 * @example
 * await queryClient.prefetchInfiniteQuery(infiniteEndpointQuery(client.search, { query: { q: 'x' } }))
 */
export function infiniteEndpointQuery<Input, Output extends Page<unknown>>(
  endpoint: Pick<EndpointClient<Input, Output>, '$types'>,
  ...input: OptionsArgument<NoInfer<Input>>
): ApiInfiniteQueryOptions<Output['items'][number], Output>
export function infiniteEndpointQuery(endpoint: object, input: unknown = {}): unknown {
  const { runner, operation } = bindingOf(endpoint)
  return infiniteEndpointRead(runner, operation, input)
}

export function infiniteEndpointRead(
  runner: Runner,
  operation: Operation | undefined,
  options: unknown,
): ApiInfiniteQueryOptions<unknown> {
  assertRead(operation)
  if (operation.paged) return infiniteQuery(runner, operation, options)
  throw new DefinitionError(`${operation.api}.${operation.name} has no "pagination"; use useEndpoint`)
}
