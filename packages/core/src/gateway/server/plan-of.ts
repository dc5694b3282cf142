import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import type { DirectRunner } from '../../pipeline/direct-runner.ts'
import type { Plan } from '../../pipeline/setup/operation-plan.ts'

/** The settings with which the server's client runs an operation. A client that is not a direct one has none. */
export function planOf(runner: Runner, operation: Operation): Plan | undefined {
  return (runner as { direct?: DirectRunner }).direct?.planOf(operation)
}
