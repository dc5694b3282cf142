import type { ApiError } from '@restwright/core/query'
import type { UseMutationOptions, UseQueryOptions, UseSuspenseQueryOptions } from '@tanstack/react-query'

export interface ClientChoice {
  /** The `name` of the client to use, where the provider has several of one API. */
  client?: string | undefined
}

export type QueryHookOptions<Data, Selected> = ClientChoice &
  Omit<UseQueryOptions<Data, ApiError, Selected>, 'queryKey' | 'queryFn'>

export type SuspenseHookOptions<Data, Selected> = ClientChoice &
  Omit<UseSuspenseQueryOptions<Data, ApiError, Selected>, 'queryKey' | 'queryFn'>

// Not from UseInfiniteQueryOptions, whose type parameters differ between releases of React Query 5.
export interface InfiniteOptions {
  maxPages?: number
}

export type MutationHookOptions<Data, Variables, Context> = ClientChoice &
  Omit<UseMutationOptions<Data, ApiError, Variables, Context>, 'mutationFn'>
