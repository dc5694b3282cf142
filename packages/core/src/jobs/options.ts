import type { Endpoint } from '../definition/routes/endpoint.ts'
import type { OperationInput } from '../model/operation.ts'
import type { ParamValue } from '../paths/path-template.ts'
import type { Infer, Schema } from '../schema/schema.ts'

interface Polling<State> {
  /** Whether the job has ended badly. The call then throws a JobError. */
  failed?: (state: State) => boolean
  /** Milliseconds between polls where the API gives no Retry-After. Default: from 50, growing to 5,000. */
  interval?: number
  /** How long to follow the job, in milliseconds. Default: 600,000. `false` follows it for ever. */
  deadline?: number | false
}

/** Asks the URL that the API names. */
export interface PollByLocation<Status extends Schema | undefined> extends Polling<
  Status extends Schema ? Infer<Status> : never
> {
  /** What that URL answers with. */
  status?: Status
  /** Default: `'location'`. */
  header?: string
  /** Default: any answer but a 202 ends the job. */
  done?: (state: Status extends Schema ? Infer<Status> : never) => boolean
}

/** Asks another endpoint. */
export interface PollByOperation<Input, State, Accepted extends Schema | undefined> extends Polling<
  NoInfer<State>
> {
  status: Endpoint<Input, State>
  /** The first answer, where that is not a state like the others. */
  accepted?: Accepted
  /** The input of `status`, from the first answer and the path parameters of the call. */
  input: (
    accepted: NoInfer<Accepted extends Schema ? Infer<Accepted> : State>,
    params: Readonly<Record<string, ParamValue>>,
  ) => NoInfer<Input>
  done: (state: NoInfer<State>) => boolean
}

export interface LoosePolling extends Polling<unknown> {
  status?: Schema | Endpoint
  accepted?: Schema
  header?: string
  input?: (accepted: unknown, params: object) => OperationInput
  done?: (state: unknown) => boolean
}
