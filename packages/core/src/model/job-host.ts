import type { HeaderMap } from '../http/headers.ts'
import type { Query } from '../http/query.ts'
import type { ApiResponse } from '../http/response.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { Cancellation } from '../util/async/cancellation.ts'
import type { ApiModel } from './api-model.ts'
import type { Operation, OperationInput } from './operation.ts'
import type { RunOptions } from './runner.ts'

/** @internal Starts a job, and follows it to its end. */
export type RunJob = (
  host: JobHost,
  operation: Operation,
  input: OperationInput,
  options: RunOptions,
) => Promise<ApiResponse>

/** @internal What a job needs of a direct client. */
export interface JobHost {
  readonly api: ApiModel
  /** The origin of the operation that starts the job. */
  readonly home: string | undefined
  /** Where the client may send a request. */
  readonly origins: readonly string[]
  /** Sends one request, with the default headers and query that `adjust` leaves. */
  send(
    operation: Operation,
    input: OperationInput,
    options: RunOptions,
    adjust?: (defaults: RequestDefaults) => RequestDefaults,
  ): Promise<ApiResponse>
  /** The `deadline` setting of the call. */
  readonly deadline: number | false | undefined
  /** Keeps the client open, whose closing cancels `ending`. The function that it gives invalidates, and lets go. */
  hold(ending: Cancellation): (dropped: readonly PathTarget[], origin: string | undefined) => Promise<void>
}

export interface RequestDefaults {
  readonly headers: HeaderMap
  readonly query: Query | undefined
}
