import type { QueryClient } from '@tanstack/query-core'
import type { LooseDraft } from '../../client/drafts/draft.ts'
import { draftMethods } from '../../client/drafts/methods.ts'
import { DefinitionError } from '../../errors/errors.ts'
import type { ResourceModel } from '../../model/api-model.ts'
import { isOpenHeader } from '../../model/input/parameters.ts'
import type { OperationInput } from '../../model/operation.ts'
import { headersInKey } from '../../model/routes/key-headers.ts'
import type { Runner } from '../../model/runner.ts'
import type { Item, LooseOptimistic } from '../optimistic/optimistic-option.ts'
import { startWrite } from '../optimistic/start-write.ts'
import { untilFresh } from '../refresh/refresh.ts'

export interface DraftSetting {
  readonly runner: Runner
  readonly queryClient: QueryClient
  readonly options: Pick<OperationInput, 'params' | 'query' | 'headers'> & {
    initialValues?: Item
    optimistic?: LooseOptimistic
    client?: string
  }
}

type Open = (values: Item | undefined, options: object) => LooseDraft

/** The headers that say which item an id means, as a tenant does. A renewed credential is not among them. */
export function placeHeaders({ operations }: ResourceModel, given: unknown): unknown[] {
  // One that only a write declares, such as a reason, may change as the user types.
  const operation = operations.get ?? operations.list ?? operations.update ?? operations.replace
  const headers = operation && headersInKey(operation, given)
  return Object.entries(headers ?? {}).filter(([name]) => isOpenHeader(name))
}

/** A draft whose writes go as a mutation's do, with the client and the options of the latest render. */
export function openDraft(
  resource: ResourceModel,
  entity: Item | undefined,
  latest: () => DraftSetting,
  onWrite: (fresh: Promise<unknown>) => void,
): LooseDraft {
  const run: Runner['run'] = async (operation, own, callOptions) => {
    const { runner, queryClient, options } = latest()
    const input = { ...own, query: operation.query && options.query, headers: options.headers }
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
  if (open) return open(entity ?? options.initialValues, { ...options, headers: undefined })
  throw new DefinitionError(
    `${resource.api}.${resource.name} has no "${entity ? 'update' : 'create'}", which useDraft needs`,
  )
}
