'use client'

import type { ApiOperation, EventStream } from '@restwright/core'
import {
  assertDefinition,
  createEventsStore,
  type EventsState,
  type OperationInput,
  operationKey,
  type OptionsArgument,
} from '@restwright/core/internal/query'
import { hashKey } from '@tanstack/react-query'
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { ClientChoice } from './hook-options.ts'
import { useBinding } from './provider.ts'

/** The options of `useEvents`. */
export interface UseEventsOptions<Input> extends ClientChoice {
  /** Opens the stream of a read on mount, and again when it changes. Without it, call `start`. */
  input?: Input | undefined
  /** How many of the latest events to hold. Default: all. */
  keep?: number | undefined
}

/** What `useEvents` gives: the events so far, the stream's status, and its controls. */
export interface UseEventsResult<Input, Event> extends EventsState<Event> {
  /** Opens a stream in place of the current one, with no events yet. */
  readonly start: (...input: OptionsArgument<Input>) => void
  /** Ends the request, and keeps the events. */
  readonly stop: () => void
}

/**
 * Shows the events of an endpoint as they come. Unmounting ends the request.
 *
 * @example
 * const { events, status, start } = useEvents(assistant.complete)
 * const ask = (prompt: string) => start({ body: { prompt } })
 */
export function useEvents<Input, Event>(
  endpoint: ApiOperation<Input, EventStream<Event>>,
  options?: UseEventsOptions<NoInfer<Input>>,
): UseEventsResult<Input, Event>
export function useEvents(
  endpoint: ApiOperation,
  { input, keep = Infinity, client }: UseEventsOptions<OperationInput> = {},
): UseEventsResult<OperationInput, unknown> {
  const { runner, operation = endpoint.$operation } = useBinding(endpoint, client)
  const place = `useEvents(${operation.api}.${operation.name})`
  assertDefinition(operation.events, place, 'the endpoint has no "events"')
  assertDefinition(keep >= 1, place, '"keep" must be a number from 1')
  // An effect may run twice, and a write must not.
  assertDefinition(operation.isRead || !input, place, 'a write takes no "input"; call start()')
  const key = input && hashKey(operationKey(runner, operation, input))
  // One for each input, so that no render shows the events of the one before.
  const identity = [runner, operation, key, keep]
  const create = () => ({ identity, store: createEventsStore(runner, operation, input, keep) })
  const [held, hold] = useState(create)
  if (held.identity.some((part, index) => part !== identity[index])) hold(create())
  const { store } = held
  useEffect(() => store.mount(), [store])
  const state = useSyncExternalStore(store.subscribe, store.read, store.read)
  return useMemo(() => ({ ...state, start: store.start, stop: store.stop }), [state, store])
}
