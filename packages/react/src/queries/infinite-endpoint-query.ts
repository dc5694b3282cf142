import type { EndpointClient, Page } from '@restwright/core'
import { DefinitionError } from '@restwright/core/lite'
import { bindingOf, type Operation, type Runner } from '@restwright/core/internal/runner'
import type { OptionsArgument } from '@restwright/core/internal/signatures'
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
