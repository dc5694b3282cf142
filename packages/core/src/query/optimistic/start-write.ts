import type { QueryClient } from '@tanstack/query-core'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import { untilFresh } from '../refresh/refresh.ts'
import { changeLogOf } from './change-log.ts'
import { describeChange } from './change.ts'
import type { LooseOptimistic } from './optimistic-option.ts'

export interface OptimisticWrite {
  /** Sends the write, and waits for fresh data. A failure undoes the change, and is thrown at once. */
  send(run: () => Promise<Outcome>): Promise<Outcome>
  undo(): void
}

/** Shows a write now. It may be sent much later, as when the browser is offline. */
export function startWrite(
  queryClient: QueryClient,
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  option: Exclude<LooseOptimistic, false>,
): OptimisticWrite {
  const log = changeLogOf(queryClient)
  const change = describeChange(runner, operation, input, option)
  const undo = (): void => log.end(change)
  try {
    log.begin(change)
  } catch (error) {
    undo()
    throw error
  }
  return {
    undo,
    send: (run) =>
      untilFresh(queryClient, runner, async () => {
        const outcome = await run()
        log.confirm(change, outcome.data)
        return outcome
      }).finally(undo),
  }
}
