import type { ApiResponse } from '../../http/response.ts'
import type { OperationInput } from '../../model/operation.ts'
import { discardStream } from '../../util/async/streams.ts'
import { execute, type ExecuteOptions } from '../execute.ts'
import { failureOf } from '../response/read-failure.ts'
import type { Plan } from '../setup/operation-plan.ts'

/** Runs an operation that has `events`. Their reader is loaded on first use, so that other programs go without. */
export async function executeStream(
  plan: Plan,
  input: OperationInput,
  options: ExecuteOptions,
): Promise<ApiResponse> {
  const params = { ...input.params }
  let toError: ((event: ApiResponse) => Promise<Error>) | undefined
  const response = await execute(plan, input, {
    ...options,
    stream: true,
    $opened: (request, call) => (toError = (event) => failureOf(plan, request, call, event)),
  })
  if (!toError || !response.ok || response.data !== undefined) return response
  try {
    const { openStream } = await import('./open-stream.ts')
    response.data = openStream(plan, response, { params }, options, toError)
    return response
  } catch (error) {
    discardStream(response.body)
    throw error
  }
}
