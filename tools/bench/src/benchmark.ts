export interface Settings {
  /** How many turns each contender gets. */
  readonly rounds: number
  /** The length of a turn, in milliseconds. */
  readonly duration: number
}

/** The first row holds the headings. */
export type Table = readonly (readonly string[])[]

/** A figure of this run, and the most that it may be. */
export interface Target {
  readonly name: string
  readonly value: number
  readonly atMost: number
}

export interface Report {
  readonly table: Table
  readonly targets?: readonly Target[]
}

export interface Benchmark {
  readonly title: string
  run(settings: Settings): Promise<Report>
}
