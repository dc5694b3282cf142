export interface Settings {
  /** How many turns each contender gets. */
  readonly rounds: number
  /** The length of a turn, in milliseconds. */
  readonly duration: number
}

/** The first row holds the headings. */
export type Table = readonly (readonly string[])[]

export interface Benchmark {
  readonly title: string
  run(settings: Settings): Promise<Table>
}
