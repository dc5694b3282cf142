// No 'use client' here: a server component imports the factories and keys through this file.
export type { DraftState } from './drafts/draft-state.ts'
export type { Optimistic } from './optimistic/optimistic-option.ts'
export type { ApiError } from './cache/api-error.ts'
export { endpointQuery } from './queries/endpoint-query.ts'
export {
  type ApiInfiniteQueryOptions,
  infiniteResourceQuery,
  type Pages,
} from './queries/infinite-resource-query.ts'
export { pathFilter, pathKey, type PathKey } from './cache/keys.ts'
export type { ApiQueryOptions } from './queries/operation-query.ts'
export { isOptimistic } from './cache/optimistic-mark.ts'
export { resourceQuery } from './queries/resource-query.ts'
export { deserializeData, serializeData } from './cache/serialize.ts'
export { setQueryUser } from './users/user-data.ts'
export { RestwrightProvider, type RestwrightProviderProps } from './hooks/provider.ts'
export { useClient } from './hooks/use-client.ts'
export { useDraft } from './hooks/use-draft.ts'
export { useEndpoint } from './hooks/use-endpoint.ts'
export { useEndpointMutation } from './hooks/use-endpoint-mutation.ts'
export { useInfiniteResource } from './hooks/use-infinite-resource.ts'
export { type Invalidate, useInvalidate } from './hooks/use-invalidate.ts'
export { useResource } from './hooks/use-resource.ts'
export { useResourceMutation } from './hooks/use-resource-mutation.ts'
export { useSuspenseResource } from './hooks/use-suspense-resource.ts'
