import type { QueryClient } from '@tanstack/query-core'
import type { Feature } from '../../client/gateway-preset.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { startWrite } from './start-write.ts'
import { keepWrite } from './waiting-writes.ts'

type Change = Parameters<typeof startWrite> extends [unknown, ...infer Rest] ? Rest : never

export interface OwnCallbacks {
  readonly onMutate?: (...args: unknown[]) => unknown
}

export interface OptimisticParts {
  /** Shows a change, keeps it for the mutation that has these variables, and runs the app's own `onMutate`. */
  readonly onMutate: (
    change: [queryClient: QueryClient | undefined, ...Change],
    own: OwnCallbacks,
    args: readonly [variables: object, context?: unknown],
  ) => Promise<unknown>
}

export const optimisticParts: OptimisticParts = {
  async onMutate([queryClient, ...change], own, args) {
    assertDefinition(queryClient, change[1].name, 'call followInvalidations() before an optimistic write')
    const write = keepWrite(queryClient, args[0], startWrite(queryClient, ...change))
    try {
      return await own.onMutate?.(...args)
    } catch (error) {
      write.undo()
      throw error
    }
  },
}

/**
 * Lets a lite client's mutations take the option `optimistic`.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', features: [optimistic] })
 */
export const optimistic: Feature = { $parts: optimisticParts }
