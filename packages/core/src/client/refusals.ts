import { invalidInput, locate } from '../errors/errors.ts'
import { NotFoundError } from '../http/http-errors.ts'
import { ApiResponse, NO_BYTES } from '../http/response.ts'
import { type Operation, siteOf } from '../model/operation.ts'

/** For a call that the client refuses before its runner sees it. */
export function badInput(operation: Operation, field: string, problem: string): unknown {
  return locate(invalidInput(field, problem), siteOf(operation))
}

/** For an item that is missing though no response said 404. */
export function notFound(operation: Operation, message: string): unknown {
  const error = new NotFoundError(new ApiResponse(404, {}, NO_BYTES, ''))
  return locate(Object.assign(error, { message }), siteOf(operation))
}
