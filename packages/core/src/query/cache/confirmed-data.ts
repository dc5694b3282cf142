import type { QueryClient } from '@tanstack/query-core'
import { isObject } from '../../util/data/objects.ts'

/** For data that shows optimistic changes, how to get what the API has confirmed of it. */
export const confirmations = new WeakMap<object, () => unknown>()

export function confirmedOf(data: unknown): unknown {
  return (isObject(data) ? confirmations.get(data)?.() : undefined) ?? data
}

const serializers = new WeakSet<object>()

/** Keeps guesses out of `dehydrate`, and so out of a persister, with or without a serializer of the app's own. */
export function dehydrateConfirmed(queryClient: QueryClient): void {
  const defaults = queryClient.getDefaultOptions()
  const own = defaults.dehydrate?.serializeData
  if (serializers.has(own!)) return
  const serializeData = (data: unknown): unknown => (own ? own(confirmedOf(data)) : confirmedOf(data))
  serializers.add(serializeData)
  queryClient.setDefaultOptions({ ...defaults, dehydrate: { ...defaults.dehydrate, serializeData } })
}
