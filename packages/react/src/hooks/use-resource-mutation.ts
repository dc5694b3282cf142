'use client'

import { optimisticParts } from '@restwright/core/internal/query'
import { type UseResourceMutation, useResourceWrite } from './use-resource-write.ts'

/**
 * Creates, updates, replaces or deletes an item. The queries that this affects are refreshed.
 *
 * @example
 * useResourceMutation(blog.posts, 'update', { optimistic: true }).mutate({ id: 7, values: { title: 'New' } })
 */
export const useResourceMutation: UseResourceMutation = (resource, write, options) =>
  useResourceWrite(resource, write, options, optimisticParts) as never
