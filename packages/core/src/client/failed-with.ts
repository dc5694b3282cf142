import type { ApiOperation } from '../definition/api/handles.ts'
import { HttpError } from '../http/http-errors.ts'
import { keyFor } from '../schema/by-status.ts'

/**
 * Whether an error is this operation's failure with a declared body, which it then gives its type.
 *
 * @example
 * if (failedWith(error, shop.checkout, 402)) console.log(error.body.declineCode)
 */
export function failedWith<Errors, Key extends keyof Errors = keyof Errors>(
  error: unknown,
  operation: ApiOperation<unknown, unknown, Errors>,
  status?: Key,
): error is HttpError & { readonly body: Errors[Key] } {
  const { api, name, errors } = operation.$operation
  if (!(error instanceof HttpError) || error.api !== api || error.operation !== name) return false
  return (
    error.body !== undefined &&
    (status === undefined || String(keyFor(errors, error.status)) === String(status))
  )
}
