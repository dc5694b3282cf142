import { afterWrite, JobError, RestwrightError } from '../errors/errors.ts'

/** Sets `written` on the error that ended the wait for an accepted job. */
export function afterAccepted(error: unknown): unknown {
  if (error instanceof RestwrightError)
    return error instanceof JobError || error.written ? error : afterWrite(error, {})
  // A copy, because other calls may share the signal and so its reason.
  if (error instanceof DOMException)
    return Object.assign(new DOMException(error.message, error.name), { cause: error, written: {} })
  return error
}
