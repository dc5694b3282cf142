import type { QueryClient } from '@tanstack/query-core'

/**
 * A `QueryClient` of any copy of TanStack Query 5. The class has private members, so that of the app's adapter would
 * not be assignable to that of another copy.
 */
export interface AnyQueryClient {
  getQueryCache(): object
  getMutationCache(): object
}

export function asQueryClient(queryClient: AnyQueryClient): QueryClient {
  return queryClient as QueryClient
}

/** What TanStack Query passes to a mutation's functions, from 5.89 on. */
export interface MutationContext {
  readonly client: QueryClient
}

/** Gives the QueryClient that a mutation runs in. */
export type FindQueryClient = (context: MutationContext | undefined) => QueryClient | undefined
