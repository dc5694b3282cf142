/** Milliseconds on the machine's monotonic clock, which all processes share. */
export const now = (): number => Number(process.hrtime.bigint() / 1000n) / 1000

export const LIMIT = { limit: 20, window: 500 }

export interface Span {
  readonly from: number
  readonly to: number
}

export interface Read extends Span {
  readonly process: number
  readonly item: number
  readonly version: number
  readonly asker: string
  /** The user for whom the API made the answer. */
  readonly owner: string
  readonly cached: boolean
}

/** Also one that failed, since the API may have carried it out. */
export interface Write extends Span {
  readonly process: number
  readonly id: string
}

/** From a client's `error` event to its `recovered` or `connected`. */
export interface Outage extends Span {
  readonly process: number
  readonly of: 'cache' | 'coordinator'
}

/** From its start until every process is well again, on the right primary. */
export interface Fault extends Span {
  readonly kind: string
  readonly changesPrimary: boolean
}

/** What the API saw. */
export interface ApiLog {
  readonly applied: { id: string; item: number; version: number }[]
  /** When each throttled request arrived. */
  readonly limited: number[]
  readonly spent: { token: string; at: number }[]
  dropped: number
}

/** What the clients saw. */
export interface ClientLog {
  readonly reads: Read[]
  readonly writes: Write[]
  readonly outages: Outage[]
  /** The name of each failed call's error. */
  readonly failures: string[]
}

export interface History extends ApiLog, ClientLog {
  readonly faults: Fault[]
}

export const emptyClientLog = (): ClientLog => ({ reads: [], writes: [], outages: [], failures: [] })
