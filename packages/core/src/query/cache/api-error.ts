import type { FieldErrors, RestwrightError } from '../../errors/errors.ts'

/** The `error` of a hook. What only some of the error classes have can be read without narrowing. */
export interface ApiError extends RestwrightError {
  /** Where the API answered. */
  readonly status?: number
  /** By field name, where the input or the API refused values. */
  readonly fieldErrors?: FieldErrors
  readonly retryAfter?: number | undefined
}
