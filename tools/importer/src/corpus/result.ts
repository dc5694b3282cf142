import type { Checked, Outcome } from '../conformance/check-conformance.ts'

/** What the check of one description found. It is one line of the results file. */
export interface Result {
  readonly name: string
  readonly counts: Readonly<Partial<Record<Outcome, number>>>
  /** The operations that do not conform, or have no sample. */
  readonly others: readonly Checked[]
  /** Why the description could not be checked. All of its operations then count as silent. */
  readonly failure?: string | undefined
  readonly paging?: { readonly lists: number; readonly paged: number } | undefined
  /** From `--compile`. */
  readonly compileFaults?: readonly string[] | undefined
  readonly seconds: number
}

export interface Task {
  readonly name: string
  readonly file: string
  readonly seed: string
  readonly most: number | undefined
  readonly only: string | undefined
  readonly compile: boolean
}

/** From a worker. It first tells the number of operations, so that they are counted even if it dies. */
export interface Message {
  readonly operations?: number
  readonly result?: Result
  /** It has loaded so many modules, which are never freed, that it should be replaced. */
  readonly isSpent?: boolean
}
