interface Flag {
  readonly help: string
  /** What help calls its value, or the words that it may be. A flag without one is a switch. */
  readonly value?: string | readonly string[]
  readonly repeats?: true
  readonly short?: string
}

export type Flags = Readonly<Record<string, Flag>>

type ValueOf<F extends Flag> = F extends { repeats: true }
  ? string[]
  : F extends { value: readonly (infer Word)[] }
    ? Word
    : F extends { value: string }
      ? string
      : boolean

export type Values<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> }

export interface Terminal {
  /** A result, on standard output. */
  print(text: string): void
  /** Progress or a failure, on standard error. */
  note(text: string): void
}

export interface Command<F extends Flags = Flags> {
  /** The words that choose it. */
  readonly name: string
  /** What help calls its one argument. */
  readonly argument: string
  readonly summary: string
  readonly flags: F
  /** Throws a `CliError` to fail. */
  run(argument: string | undefined, values: Values<F>, terminal: Terminal): Promise<void>
}

/** Types a command's values from its flags, and forgets them for the table. */
export function command<const F extends Flags>(own: Command<F>): Command {
  return own
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`
}
