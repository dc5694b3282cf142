import { DefinitionError } from '../../errors/errors.ts'
import type { Relation } from '../../model/api-model.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { type Outcome, passedOn, type Runner, type RunOptions } from '../../model/runner.ts'
import type { Params } from '../../paths/path-template.ts'
import { callerOf } from './caller.ts'

/** What the related requests of one call to one API have in common. */
export interface Context {
  readonly runner: Runner
  readonly options: RunOptions
  /** The call's, for targets whose paths have the same placeholders. */
  readonly params: Params | undefined
  readonly allow: RunOptions['allow']
  readonly inTurn: (work: () => Promise<Outcome>) => Promise<Outcome>
}

const MAX_IN_FLIGHT = 8

/** Runs the related requests of one call. Once it has failed, those that still wait for a turn never start. */
export async function inContext<T>(
  runner: Runner,
  input: OperationInput,
  options: RunOptions,
  follow: (context: Context) => Promise<T>,
): Promise<T> {
  const waiting: (() => void)[] = []
  let running = 0
  let ended = false
  async function inTurn(work: () => Promise<Outcome>): Promise<Outcome> {
    if (running < MAX_IN_FLIGHT) running++
    else await new Promise<void>((start) => waiting.push(start))
    try {
      if (ended) throw new Error('the call has failed already')
      return await work()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
  const { id: _, ...params } = input.params ?? {}
  try {
    return await follow({ runner, options: passedOn(options), params, allow: options.allow, inTurn })
  } finally {
    ended = true
  }
}

/** Only a direct client has them. */
export function linksOf(runner: Runner): Links | undefined {
  return (runner as { links?: Links }).links
}

/** The context for a relation's target. Of the call's options, only its signal and its incoming request reach another API. */
export function contextFor(context: Context, relation: Relation): Context {
  const { api } = relation.target()
  const own = context.runner.api.name
  if (api === own) return context
  const runner = linksOf(context.runner)?.related.find((other) => other.api.name === api && linksOf(other))
  if (runner) {
    const options = { signal: context.options.signal, context: callerOf(context.runner, context.options) }
    return { ...context, runner, options, params: undefined }
  }
  throw new DefinitionError(
    `the relation "${relation.name}" needs a direct client of ${api} in the "related" option of the ${own} client`,
  )
}

/** The context's runner, where each request is first allowed and then waits its turn. */
export function guarded({ runner, allow, inTurn, options }: Context): Runner {
  const run = (operation: Operation, { params, query, where, page, pageSize, after }: OperationInput) =>
    inTurn(async () => {
      const input = { params, query, where, page, pageSize, after }
      await allow?.(operation, input)
      return runner.run(operation, input, options)
    })
  return Object.assign(Object.create(runner) as Runner, { run })
}

/** What relations need to know of a direct client. */
export interface Links {
  readonly baseUrls: readonly string[]
  /** The runners of the other APIs. */
  readonly related: readonly Runner[]
}
