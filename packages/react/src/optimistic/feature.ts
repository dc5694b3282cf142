import { resourceOf } from '@restwright/core/internal/declared'
import { fillOutlines } from '@restwright/core/internal/routes'
import type { Feature } from '@restwright/core/lite'
import { type OptimisticWrite, startWrite } from './start-write.ts'
import { keepWrite } from './waiting-writes.ts'

export interface OptimisticParts {
  /** Shows a change, and keeps it for the mutation that has these variables. */
  readonly startMutation: (...input: [...Parameters<typeof startWrite>, variables: object]) => OptimisticWrite
}

export const optimisticParts: OptimisticParts = {
  startMutation: (queryClient, runner, operation, input, option, variables) =>
    keepWrite(queryClient, variables, startWrite(queryClient, runner, operation, input, option)),
}

/**
 * Lets a lite client's mutations take the option `optimistic`.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', features: [optimistic] })
 */
export const optimistic: Feature = {
  $parts: {
    startMutation(...input) {
      fillOutlines(resourceOf(input[1].api, input[2])!)
      return optimisticParts.startMutation(...input)
    },
  } satisfies OptimisticParts,
}
