'use client'

import { DefinitionError } from '@restwright/core/lite'
import { assertDefinition } from '@restwright/core/internal/checks'
import { bindingOf, type CommonMethods, type Runner } from '@restwright/core/internal/runner'
import { useQueryClient } from '@tanstack/react-query'
import { createContext, createElement, type ReactNode, useContext, useEffect, useState } from 'react'
import { follow } from '../refresh/refresh.ts'
import { UserBoundary } from './user-boundary.ts'

/** The props of `RestwrightProvider`. */
export interface RestwrightProviderProps {
  /** From `createGatewayClient` or `createClient`. They add to those of a provider further up, and come first. */
  clients: readonly CommonMethods[]
  /**
   * The id of whoever is signed in. When it changes, the cached data is dropped and the children mount afresh.
   * Data that was stored or dehydrated for another user is not shown.
   * Without this prop, a client that takes another's place counts as a change of user.
   */
  user?: string | number | bigint | null | undefined
  children?: ReactNode
}

const Clients = /* @__PURE__ */ createContext<readonly object[]>([])
const UserIsNamed = /* @__PURE__ */ createContext(false)

/**
 * Gives the hooks their clients, and refreshes the queries that a write affects. It goes inside a
 * QueryClientProvider.
 *
 * @example
 * <RestwrightProvider clients={[client]} user={session?.userId}>…</RestwrightProvider>
 */
export function RestwrightProvider(props: RestwrightProviderProps): ReactNode {
  const { clients, user, children } = props
  assertDefinition(Array.isArray(clients), 'RestwrightProvider', '"clients" must be an array')
  const queryClient = useQueryClient()
  const all = useStableList([...clients, ...useContext(Clients)])
  useEffect(() => {
    const stops = all.map((client) => follow(queryClient, bindingOf(client).runner))
    return () => stops.forEach((stop) => stop())
  }, [all, queryClient])
  // An `undefined` that is given means that no one is signed in.
  const identity = 'user' in props ? { user: user ?? null } : undefined
  const isNamed = useContext(UserIsNamed) || identity !== undefined
  return createElement(
    UserBoundary,
    { identity, clients: isNamed ? [] : clients },
    createElement(
      UserIsNamed.Provider,
      { value: isNamed },
      createElement(Clients.Provider, { value: all }, children),
    ),
  )
}

/** `clients={[client]}` is a new array on each render, which must not render every hook again. */
function useStableList<Item>(list: readonly Item[]): readonly Item[] {
  const [kept, keep] = useState(list)
  if (kept.length === list.length && kept.every((item, index) => item === list[index])) return kept
  keep(list)
  return list
}

export function useProvidedClient(api: string | undefined, name: string | undefined): object {
  if (api === undefined) throw new DefinitionError('expected a part of a definition, such as blog.posts')
  const candidates = useContext(Clients).filter((client) => bindingOf(client).runner.api.name === api)
  const named = candidates.find((client) => bindingOf(client).runner.name === name)
  const client = named ?? (name === undefined && candidates.length === 1 ? candidates[0] : undefined)
  if (client) return client
  const which = name === undefined ? (candidates.length > 0 ? 'without a name ' : '') : `named "${name}" `
  throw new DefinitionError(
    `${api}: no RestwrightProvider above this component has a client ${which}of this API`,
  )
}

export function useRunner(api: string | undefined, name: string | undefined): Runner {
  return bindingOf(useProvidedClient(api, name)).runner
}
