import { endOnClosing } from '../../call/closing.ts'
import type { JobHost } from '../../model/job-host.ts'
import type { Cancellation } from '../../util/async/cancellation.ts'
import { invalidate } from '../execute.ts'
import type { Shared } from '../setup/client-state.ts'

/** Counts a stream or a job as a call until it ends, so that closing does not cut its invalidation off. */
export function hold(shared: Shared, ending: Cancellation): ReturnType<JobHost['hold']> {
  const { inFlight } = shared
  try {
    inFlight.enter()
  } catch {
    // The client is closing, which the next line passes on.
  }
  const release = endOnClosing(inFlight, ending)
  return (dropped, origin) => {
    release()
    return invalidate(shared, dropped, origin).finally(() => inFlight.leave())
  }
}
