import type { Feature } from '../../client/gateway-preset.ts'
import { startWrite } from './start-write.ts'
import { keepWrite } from './waiting-writes.ts'

export interface OwnCallbacks {
  readonly onMutate?: (...args: unknown[]) => unknown
}

export interface OptimisticParts {
  /** Shows a change, keeps it for the mutation that has these variables, and runs the app's own `onMutate`. */
  readonly onMutate: (
    change: Parameters<typeof startWrite>,
    own: OwnCallbacks,
    args: readonly [variables: object, context?: unknown],
  ) => Promise<unknown>
}

export const optimisticParts: OptimisticParts = {
  async onMutate(change, own, args) {
    const write = keepWrite(change[0], args[0], startWrite(...change))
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
