import type { ApiOperation } from '../definition/api/handles.ts'
import { JobError } from '../errors/errors.ts'

/**
 * Whether an error is the failure of this operation's job, whose last state it then gives its type.
 *
 * @example
 * if (jobFailed(error, search.addDocuments)) console.log(error.state.error?.code)
 */
export function jobFailed<State>(
  error: unknown,
  operation: ApiOperation<unknown, State>,
): error is JobError & { readonly state: State } {
  const { api, name } = operation.$operation
  return error instanceof JobError && error.api === api && error.operation === name
}
