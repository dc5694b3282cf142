import { bindingOf } from '../../client/binding.ts'
import type { BoundResource } from '../../client/resource-client.ts'
import type { ApiResource, BuiltInsOf, ResultOf } from '../../definition/api/handles.ts'
import { optimisticParts } from '../optimistic/feature.ts'
import type { Optimistic } from '../optimistic/optimistic-option.ts'
import { queryClientFinder } from '../refresh/follow-invalidations.ts'
import type { ApiMutationOptions, OwnOptions } from './operation-mutation.ts'
import { resourceWrite, type Write, type WriteVariables } from './resource-write.ts'

/**
 * The options of a mutation that creates, updates, replaces or deletes an item. It is pending until the queries that
 * it affects have been refetched.
 *
 * @example
 * const update = new MutationObserver(queryClient, resourceMutation(client.posts, 'update', { optimistic: true }))
 * await update.mutate({ id: 1, values: { title: 'New' } })
 */
export function resourceMutation<
  R extends ApiResource,
  Name extends Write & BuiltInsOf<R>,
  Context = unknown,
>(
  resource: BoundResource<R>,
  write: Name,
  options?: OwnOptions<ResultOf<R, Name>, WriteVariables<R, Name>, Context> & {
    optimistic?: NoInfer<Optimistic<R, WriteVariables<R, Name>>> | undefined
  },
): ApiMutationOptions<ResultOf<R, Name>, WriteVariables<R, Name>>
export function resourceMutation(resource: object, write: Write, options?: object): unknown {
  const binding = bindingOf(resource)
  return resourceWrite(binding, write, options, optimisticParts, queryClientFinder(binding.runner))
}
