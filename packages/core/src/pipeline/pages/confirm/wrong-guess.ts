import { PaginationError } from '../../../errors/errors.ts'

/** An error of `confirm`. `fix` holds nothing from the API, so a gateway may pass it on. */
export function wrongGuess(problem: string, fix: string): PaginationError {
  return Object.assign(new PaginationError(`${problem}; ${fix}`), { fix })
}

/** With `confirm`, the errors that any pagination can throw point to a wrong guess too. */
export function rethrowWithFix(error: unknown): never {
  if (error instanceof PaginationError && !('fix' in error))
    Object.assign(error, { fix: 'correct "next" in "pagination"' })
  throw error
}
