'use client'

import {
  type ApiMember,
  assertDefinition,
  type Binding,
  bindHandle,
  bindingOf,
  type CommonMethods,
  follow,
} from '@restwright/core/internal/query'
import { DefinitionError } from '@restwright/core/lite'
import { useQueryClient } from '@tanstack/react-query'
import { createContext, createElement, type ReactNode, useContext, useEffect, useState } from 'react'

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

export type Scope = (props: RestwrightProviderProps) => ReactNode

const Clients = /* @__PURE__ */ createContext<readonly CommonMethods[]>([])

/** The code of the `features` that a lite provider was given. */
export const FeatureParts = /* @__PURE__ */ createContext<object>({})

/** A provider's tree. `scopeOf` gives the component that keeps one user's data from the next. */
export function useProviderTree(
  props: RestwrightProviderProps,
  scopeOf: (clients: readonly object[]) => Scope,
): ReactNode {
  assertDefinition(Array.isArray(props.clients), 'RestwrightProvider', '"clients" must be an array')
  const queryClient = useQueryClient()
  const all = useStableList([...props.clients, ...useContext(Clients)])
  useEffect(() => {
    const stops = all.map((client) => follow(queryClient, bindingOf(client).runner))
    return () => stops.forEach((stop) => stop())
  }, [all, queryClient])
  return createElement(scopeOf(all), props, createElement(Clients.Provider, { value: all }, props.children))
}

/** `clients={[client]}` is a new array on each render, which must not render every hook again. */
function useStableList<Item>(list: readonly Item[]): readonly Item[] {
  const [kept, keep] = useState(list)
  if (kept.length === list.length && kept.every((item, index) => item === list[index])) return kept
  keep(list)
  return list
}

export function useProvidedClient(api: string | undefined, name: string | undefined): object {
  const candidates = useContext(Clients).filter((client) => bindingOf(client).runner.api.name === api)
  const named = candidates.find((client) => bindingOf(client).runner.name === name)
  const client = named ?? (name === undefined && candidates.length === 1 ? candidates[0] : undefined)
  if (client) return client
  throw new DefinitionError(
    process.env.NODE_ENV !== 'production' ? whyNoClient(api, name, candidates.length) : `${api}: no client`,
  )
}

function whyNoClient(api: string | undefined, name: string | undefined, others: number): string {
  if (api === undefined) return 'expected a part of a definition, such as blog.posts'
  const which = name === undefined ? (others > 0 ? 'without a name ' : '') : `named "${name}" `
  return `${api}: no RestwrightProvider above this component has a client ${which}of this API`
}

/** A resource or an endpoint, from a definition or from routes, as the provider's client has it. */
export function useBinding(handle: ApiMember, name: string | undefined): Binding {
  const client = useProvidedClient((handle?.$model ?? handle?.$operation)?.api, name)
  return bindHandle(client, handle)
}

export function useFeatureParts(): object {
  return useContext(FeatureParts)
}
