import type { Feature } from '@restwright/core/lite'
import { UserScope } from './hooks/user-boundary.ts'

/**
 * Lets the provider of a lite client take a `user`, or another client in this one's place.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', features: [users] })
 */
export const users: Feature = { $parts: { UserScope } }
