export const MODES = ['normal', 'slow', 'flaky', 'down'] as const
export type Mode = (typeof MODES)[number]

export const KINDS = ['call', 'hit', 'retry', 'token', 'invalidated'] as const
export type Kind = (typeof KINDS)[number]

/** A line of the log. It reaches browsers, so it holds paths only: no address and no token. */
export interface Entry {
  readonly kind: Kind
  readonly text: string
  readonly detail?: string
  readonly failed?: boolean
}

export type Command = { type: 'mode'; mode: Mode } | { type: 'revoke' } | { type: 'clear' }
export type Message = Command | { type: 'entry'; entry: Entry }

export interface PanelState {
  readonly mode: Mode
  readonly counts: Readonly<Record<Kind, number>>
  /** Newest first. */
  readonly entries: readonly (Entry & { readonly id: number })[]
}

export const EMPTY: PanelState = {
  mode: 'normal',
  counts: { call: 0, hit: 0, retry: 0, token: 0, invalidated: 0 },
  entries: [],
}

const KEPT_ENTRIES = 80

export function reduce(state: PanelState, message: Message): PanelState {
  if (message.type === 'mode') return { ...state, mode: message.mode }
  if (message.type === 'clear') return { ...EMPTY, mode: state.mode }
  if (message.type === 'revoke') return state
  const { entry } = message
  const id = (state.entries[0]?.id ?? 0) + 1
  return {
    ...state,
    counts: { ...state.counts, [entry.kind]: state.counts[entry.kind] + 1 },
    entries: [{ ...entry, id }, ...state.entries].slice(0, KEPT_ENTRIES),
  }
}
