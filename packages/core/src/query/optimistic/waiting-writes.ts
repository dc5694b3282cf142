import type { QueryClient } from '@tanstack/query-core'
import type { OptimisticWrite } from './start-write.ts'

/** Writes that are shown and not yet sent. Their variables are all that `onMutate` and `mutationFn` share. */
const waiting = new WeakMap<object, OptimisticWrite[]>()

/** Keeps a write for `takeWrite`. It is undone if its mutation is dropped, as by `queryClient.clear()`. */
export function keepWrite(
  queryClient: QueryClient,
  variables: object,
  write: OptimisticWrite,
): OptimisticWrite {
  const stop = queryClient.getMutationCache().subscribe(({ type, mutation }) => {
    const isOwn = mutation?.state.variables === variables && mutation.state.status === 'pending'
    if (type === 'removed' && isOwn) kept.undo()
  })
  const kept: OptimisticWrite = {
    send: (run) => write.send(run).finally(stop),
    undo() {
      stop()
      waiting.set(
        variables,
        waiting.get(variables)!.filter((other) => other !== kept),
      )
      write.undo()
    },
  }
  waiting.set(variables, [...(waiting.get(variables) ?? []), kept])
  return kept
}

export function takeWrite(variables: object): OptimisticWrite | undefined {
  return waiting.get(variables)?.shift()
}
