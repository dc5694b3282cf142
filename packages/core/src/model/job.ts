import type { Schema } from '../schema/schema.ts'

/** How to wait for work that an API has accepted. Make it with `poll`. */
export interface Job<State = unknown, Answer = unknown> {
  /** @internal What the first answer is read with. */
  readonly $answer: Schema | undefined
  /** @internal A `RunJob`. A job carries it, so that an API without jobs bundles none. */
  readonly $run: unknown
  /** @internal For the type checker only. */
  readonly $types?: { readonly state: State; readonly answer: Answer }
}

/** What a call of an endpoint with a `job` takes besides. */
export interface JobInput<State, Answer = State> {
  /** Gets each state of the job but the last. */
  onProgress?: ((state: Exclude<State, undefined>) => void) | undefined
  /** @internal For the type checker only: what a fake answers the first request with. */
  readonly $answer?: (answer: Answer) => void
}

/** What the API itself answers an operation with, which for a job is not the call's result. */
export type AnswerOf<Input, Output> = '$answer' extends keyof Input
  ? Input extends { readonly $answer?: (answer: infer Answer) => void }
    ? Answer
    : never
  : Output
