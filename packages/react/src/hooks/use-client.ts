'use client'

import type { AnyApi, GatewayClient } from '@restwright/core'
import type { ClientChoice } from './hook-options.ts'
import { useProvidedClient } from './provider.ts'

/**
 * The provider's client of an API. A write made with it refreshes the screen as a mutation does.
 *
 * @example
 * const client = useClient(blog)
 */
export function useClient<A extends AnyApi>(api: A, options: ClientChoice = {}): GatewayClient<A> {
  return useProvidedClient(api?.$api?.name, options.client) as GatewayClient<A>
}
