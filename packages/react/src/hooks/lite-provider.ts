'use client'

import { bindingOf, needs } from '@restwright/core/internal/query'
import type { Feature } from '@restwright/core/lite'
import { createElement, type ReactNode, useState } from 'react'
import {
  FeatureParts,
  type RestwrightProviderProps,
  type Scope,
  useFeatureParts,
  useProviderTree,
} from './provider.ts'
import { UserScope } from './user-boundary.ts'

interface LiteProviderProps extends RestwrightProviderProps {
  /** `optimistic` and `users`, for a client that was not given them, such as a direct one. They are read once. */
  features?: readonly Feature[]
}

/**
 * Gives the hooks their clients, and refreshes the queries that a write affects. It goes inside a
 * QueryClientProvider. A change of user needs the feature `users`, here or in a client.
 *
 * @example
 * <RestwrightProvider clients={[client]}>…</RestwrightProvider>
 */
export function RestwrightProvider({ features = [], ...props }: LiteProviderProps): ReactNode {
  const outer = useFeatureParts()
  const [parts] = useState(
    () => Object.assign({}, outer, ...features.map(({ $parts }) => $parts)) as { UserScope?: Scope },
  )
  const tree = useProviderTree(
    props,
    (clients) => parts.UserScope ?? clients.map(scopeOf).find(Boolean) ?? OneUser,
  )
  return createElement(FeatureParts.Provider, { value: parts }, tree)
}

function scopeOf(client: object): Scope | undefined {
  return (bindingOf(client).runner as { parts?: { UserScope?: Scope } }).parts?.UserScope
}

/** It has no code to drop a user's data, so it refuses each sign of another user. */
function OneUser(props: RestwrightProviderProps): ReactNode {
  const clients: readonly object[] = props.clients
  const [seen] = useState(() => new Map<string, object>())
  const isReplaced = clients.some((client) => {
    const { api, name } = bindingOf(client).runner
    const place = `${api.name} ${name}`
    if (!seen.has(place)) seen.set(place, client)
    return !clients.includes(seen.get(place)!)
  })
  if (process.env.NODE_ENV !== 'production' && !('user' in props)) {
    // A hot reload makes a new client too, and must not end the page.
    if (isReplaced) {
      seen.clear()
      console.warn('RestwrightProvider got a new client. In production that needs the feature "users".')
    }
    return createElement(UserScope, props)
  }
  needs(!isReplaced && !('user' in props), 'users', 'RestwrightProvider')
  return props.children
}
