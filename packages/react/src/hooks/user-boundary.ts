'use client'

import {
  bindingOf,
  forgetUserData,
  guardHydration,
  ownerOf,
  owners,
  type UserId,
} from '@restwright/core/internal/query'
import { setQueryUser } from '@restwright/core/query'
import { DefinitionError } from '@restwright/core/lite'
import { useQueryClient } from '@tanstack/react-query'
import { createContext, createElement, type ReactNode, useContext, useLayoutEffect, useState } from 'react'
import type { RestwrightProviderProps } from './provider.ts'

interface UserBoundaryProps {
  /** Absent where this provider names no user. */
  readonly identity: { readonly user: UserId } | undefined
  /** The clients that stand for the user, where no provider names one. */
  readonly clients: readonly object[]
  readonly children?: ReactNode
}

/** No one signs in this often. */
const MOST_SWAPS = 10
const SWAP_WINDOW = 5000

const UserIsNamed = /* @__PURE__ */ createContext(false)

/** Tells who the user is: the one that a provider names, or else the one that its clients stand for. */
export function UserScope(props: RestwrightProviderProps): ReactNode {
  // An `undefined` that is given means that no one is signed in.
  const identity = 'user' in props ? { user: props.user ?? null } : undefined
  const isNamed = useContext(UserIsNamed) || identity !== undefined
  return createElement(
    UserBoundary,
    { identity, clients: isNamed ? [] : props.clients },
    createElement(UserIsNamed.Provider, { value: isNamed }, props.children),
  )
}

/** On a change of user, takes its children away, empties the cache, and mounts them afresh before the next paint. */
function UserBoundary({ identity, clients, children }: UserBoundaryProps): ReactNode {
  const queryClient = useQueryClient()
  const [seen, see] = useState({ clients, swaps: [] as readonly number[] })
  // Both happen once for a QueryClient, and cannot wait for an effect: children hydrate and suspend before that.
  guardHydration(queryClient)
  if (identity && !owners.has(queryClient)) setQueryUser(queryClient, identity.user)
  const isOtherUser = identity && owners.get(queryClient) !== ownerOf(identity.user)
  if (isOtherUser || seen.clients.some((client) => isReplaced(client, clients))) {
    return createElement(OnCommit, {
      run() {
        if (isOtherUser) setQueryUser(queryClient, identity.user)
        else forgetUserData(queryClient)
        see({ clients, swaps: isOtherUser ? [] : withSwap(seen.swaps) })
      },
    })
  }
  // One that is taken away is remembered, in case another takes its place later.
  const added = clients.filter((client) => !seen.clients.includes(client))
  if (added.length > 0) see({ ...seen, clients: [...seen.clients, ...added] })
  return children
}

/** The times of the recent swaps of a client. Each refetches, which may render the parent that makes the next. */
function withSwap(earlier: readonly number[]): readonly number[] {
  const now = Date.now()
  const recent = earlier.filter((time) => now - time < SWAP_WINDOW)
  if (recent.length < MOST_SWAPS) return [...recent, now]
  throw new DefinitionError(
    'RestwrightProvider gets a new client on each render, and drops its data each time. Make the client outside the component, or in useState',
  )
}

function isReplaced(client: object, clients: readonly object[]): boolean {
  const { api, name } = bindingOf(client).runner
  return (
    !clients.includes(client) &&
    clients
      .map((other) => bindingOf(other).runner)
      .some((other) => other.api.name === api.name && other.name === name)
  )
}

/** A component of its own, because React 18 warns of a layout effect on the server. */
function OnCommit({ run }: { run: () => void }): null {
  useLayoutEffect(run, [run])
  return null
}
