// No 'use client' here: a server component imports the factories and keys through this file.
export {
  type ApiError,
  type ApiInfiniteQueryOptions,
  type ApiQueryOptions,
  deserializeData,
  endpointQuery,
  infiniteEndpointQuery,
  infiniteResourceQuery,
  isOptimistic,
  type Optimistic,
  type PageData,
  type Pages,
  type PagesData,
  pathFilter,
  pathKey,
  type PathKey,
  resourceQuery,
  serializeData,
  setQueryUser,
} from '@restwright/core/query'
export type { DraftState } from './hooks/draft-state.ts'
export { RestwrightProvider } from './hooks/full-provider.ts'
export type { RestwrightProviderProps } from './hooks/provider.ts'
export { useClient } from './hooks/use-client.ts'
export { useDraft } from './hooks/use-draft.ts'
export { useEndpoint } from './hooks/use-endpoint.ts'
export { useEndpointMutation } from './hooks/use-endpoint-mutation.ts'
export { useInfiniteEndpoint } from './hooks/use-infinite-endpoint.ts'
export { useInfiniteResource } from './hooks/use-infinite-resource.ts'
export { type Invalidate, useInvalidate } from './hooks/use-invalidate.ts'
export { useResource } from './hooks/use-resource.ts'
export { useResourceMutation } from './hooks/use-resource-mutation.ts'
export { useSuspenseEndpoint } from './hooks/use-suspense-endpoint.ts'
export { useSuspenseInfiniteEndpoint } from './hooks/use-suspense-infinite-endpoint.ts'
export { useSuspenseInfiniteResource } from './hooks/use-suspense-infinite-resource.ts'
export { useSuspenseResource } from './hooks/use-suspense-resource.ts'
export { useEvents, type UseEventsOptions, type UseEventsResult } from './hooks/use-events.ts'
