import { DefinitionError } from '@restwright/core'
import { draftMethods, type LooseDraft } from '@restwright/core/internal/items'
import type { ResourceModel, Runner } from '@restwright/core/internal/runner'
import type { QueryClient } from '@tanstack/react-query'
import type { Item, LooseOptimistic } from '../optimistic/optimistic-option.ts'
import { startWrite } from '../optimistic/start-write.ts'
import { untilFresh } from '../refresh/refresh.ts'

export interface DraftSetting {
  readonly runner: Runner
  readonly queryClient: QueryClient
  readonly options: { params?: object; initialValues?: Item; optimistic?: LooseOptimistic; client?: string }
}

type Open = (values: Item | undefined, options: object) => LooseDraft

/** A draft whose writes go as a mutation's do, with the client and the options of the latest render. */
export function openDraft(
  resource: ResourceModel,
  entity: Item | undefined,
  latest: () => DraftSetting,
  onWrite: (fresh: Promise<unknown>) => void,
): LooseDraft {
  const run: Runner['run'] = async (operation, input, callOptions) => {
    const { runner, queryClient, options } = latest()
    if (operation.isRead) return runner.run(operation, input, callOptions)
    const write = options.optimistic && startWrite(queryClient, runner, operation, input, options.optimistic)
    // The draft gets the answer at once, so that it takes the refetches that follow for newer.
    const answer = runner.run(operation, input, callOptions)
    const fresh = write ? write.send(() => answer) : untilFresh(queryClient, runner, () => answer)
    onWrite(fresh.catch(() => undefined))
    return answer
  }
  const { edit, draft } = draftMethods({ run } as Runner, resource) as { edit?: Open; draft?: Open }
  const open = entity ? edit : draft
  const { options } = latest()
  if (open) return open(entity ?? options.initialValues, options)
  throw new DefinitionError(
    `${resource.api}.${resource.name} has no "${entity ? 'update' : 'create'}", which useDraft needs`,
  )
}
