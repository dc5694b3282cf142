'use client'

import type { AnyApi } from '@restwright/core'
import { bindingOf, untilFresh } from '@restwright/core/internal/query'
import { useQueryClient } from '@tanstack/react-query'
import { useCallback } from 'react'
import type { ClientChoice } from './hook-options.ts'
import { useClient } from './use-client.ts'

/** Resolves once the affected queries on screen have been fetched again. */
export type Invalidate = (paths: string | readonly string[], options?: { exact?: boolean }) => Promise<void>

/**
 * Drops paths from the client's cache, and refreshes the queries under them.
 *
 * @example
 * const invalidate = useInvalidate(blog)
 * await invalidate('/posts')
 */
export function useInvalidate(api: AnyApi, choice?: ClientChoice): Invalidate {
  const client = useClient(api, choice)
  const queryClient = useQueryClient()
  return useCallback<Invalidate>(
    (paths, options) =>
      untilFresh(queryClient, bindingOf(client).runner, () => client.$invalidate(paths, options)),
    [client, queryClient],
  )
}
