import type { EventStream } from '../../model/event-stream.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import type { ApiError } from '../cache/api-error.ts'
import { warnUndeclared } from '../cache/warn-undeclared.ts'

export interface EventsState<Event> {
  /** The oldest first. They stay when the stream ends or fails. */
  readonly events: readonly Event[]
  /** `'pending'` until the API answers, and `'done'` only where the stream was whole. */
  readonly status: 'idle' | 'pending' | 'streaming' | 'done' | 'stopped' | 'error'
  readonly error: ApiError | null
}

interface EventsStore {
  readonly read: () => EventsState<unknown>
  readonly subscribe: (listener: () => void) => () => void
  readonly mount: () => () => void
  readonly start: (input?: OperationInput) => void
  readonly stop: () => void
}

/** Milliseconds for which events are gathered, so that a fast stream renders once a frame. */
const FRAME = 16

/** The events stay out of TanStack Query's cache: a stream is neither shared nor fetched again. */
export function createEventsStore(
  runner: Runner,
  operation: Operation,
  initial: OperationInput | undefined,
  keep: number,
): EventsStore {
  let state: EventsState<unknown> = { events: [], status: initial ? 'pending' : 'idle', error: null }
  let current: AbortController | undefined
  let arrived: unknown[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  const listeners = new Set<() => void>()

  function publish(changes?: Partial<EventsState<unknown>>): void {
    clearTimeout(timer)
    const events = arrived.length > 0 ? state.events.concat(arrived).slice(-keep) : state.events
    state = { ...state, events, ...changes }
    arrived = []
    for (const listener of listeners) listener()
  }

  async function follow(input: OperationInput, signal: AbortSignal): Promise<void> {
    warnUndeclared(operation, { headers: input.headers })
    const { data } = await runner.run(operation, input, { signal })
    if (!signal.aborted) publish({ status: 'streaming' })
    for await (const event of data as EventStream<unknown>) {
      signal.throwIfAborted()
      if (arrived.push(event) === 1) timer = setTimeout(publish, FRAME)
    }
  }

  function start(input: OperationInput = initial ?? {}): void {
    current?.abort()
    const own = (current = new AbortController())
    const end = (changes: Partial<EventsState<unknown>>): void => {
      if (current !== own) return
      current = undefined
      publish(changes)
    }
    publish({ events: [], status: 'pending', error: null })
    follow(input, own.signal).then(
      () => end({ status: 'done' }),
      (error: unknown) => end({ status: 'error', error: error as ApiError }),
    )
  }

  function stop(): void {
    if (!current) return
    current.abort()
    current = undefined
    publish({ status: 'stopped' })
  }

  return {
    read: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    mount() {
      if (initial) start()
      return stop
    },
    start,
    stop,
  }
}
