'use client'

import { type UseResourceMutation, useResourceWrite } from './use-resource-write.ts'

/**
 * Creates, updates, replaces or deletes an item. The queries that this affects are refreshed. The option
 * `optimistic` needs the feature of that name in the client or the provider.
 *
 * @example
 * useResourceMutation(blog.posts, 'update', { optimistic: true }).mutate({ id: 7, values: { title: 'New' } })
 */
export const useResourceMutation: UseResourceMutation = (resource, write, options) =>
  useResourceWrite(resource, write, options) as never
