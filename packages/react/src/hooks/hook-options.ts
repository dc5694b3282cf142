import type { RestwrightError } from '@restwright/core'
import type { UseMutationOptions, UseQueryOptions } from '@tanstack/react-query'

export interface ClientChoice {
  /** The `name` of the client to use, where the provider has several of one API. */
  client?: string | undefined
}

export type QueryHookOptions<Data, Selected> = ClientChoice &
  Omit<UseQueryOptions<Data, RestwrightError, Selected>, 'queryKey' | 'queryFn'>

export type MutationHookOptions<Data, Variables, Context> = ClientChoice &
  Omit<UseMutationOptions<Data, RestwrightError, Variables, Context>, 'mutationFn'>
