'use client'

import type { ReactNode } from 'react'
import { type RestwrightProviderProps, useProviderTree } from './provider.ts'
import { UserScope } from './user-boundary.ts'

/**
 * Gives the hooks their clients, and refreshes the queries that a write affects. It goes inside a
 * QueryClientProvider.
 *
 * @example
 * <RestwrightProvider clients={[client]} user={session?.userId}>…</RestwrightProvider>
 */
export function RestwrightProvider(props: RestwrightProviderProps): ReactNode {
  return useProviderTree(props, () => UserScope)
}
