import { invalidInput, locate } from '../../errors/errors.ts'
import { builtIn, type Relation, resourceOf } from '../../model/api-model.ts'
import { type Operation, type OperationInput, siteOf } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import { isEmbed } from '../../model/relations.ts'
import type { Outcome, Runner, RunOptions } from '../../model/runner.ts'
import { isObject } from '../../util/data/objects.ts'
import { inContext, linksOf } from './context.ts'
import { embedding } from './embed.ts'
import { approve, attach, getOf } from './load.ts'
import { type Item, paramsFor } from './requests.ts'
import { readInclude } from './tree.ts'

/** Runs a `list` or a `get` against the API, and then follows its `include`. */
export async function runIncluding(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  options: RunOptions,
): Promise<Outcome> {
  try {
    const branches = readInclude(resourceOf(runner.api, operation)!, input.include)
    return await inContext(runner, input, options, async (context) => {
      await approve(context, branches, true)
      const outcome = await runner.run(
        embedding(operation, branches),
        { ...input, include: undefined },
        options,
      )
      // `$send` can give a failure or a stream, which holds no entity.
      if ((outcome as { ok?: boolean }).ok === false || !isObject(outcome.data)) return outcome
      const items = operation.paged ? (outcome.data as Partial<Page<Item>>).items : [outcome.data]
      await attach(context, items?.slice(0, options.wanted) ?? [], branches, true)
      return outcome
    })
  } catch (error) {
    throw locate(error, siteOf(operation))
  }
}

/** Loads one relation of an item, through either kind of runner. */
export async function loadRelated(
  runner: Runner,
  relation: Relation,
  item: unknown,
  options: OperationInput & RunOptions,
): Promise<unknown> {
  const { name, via } = relation
  try {
    if (!isObject(item)) throw invalidInput('item', `must be an item of ${relation.source().name}`)
    const nested = options.include ?? []
    const branches = readInclude(relation.target(), nested)
    const include = [name, ...nested.map((path) => `${name}.${path}`)]
    return await inContext(runner, options, options, async (context) => {
      const direct = linksOf(runner) !== undefined
      const byKey = typeof via === 'string' && relation.target().api === runner.api.name
      if (isEmbed(via) || !(direct || (byKey && branches.length === 0))) {
        // Only the API, or the server behind the gateway, can follow this one.
        const get = getOf(relation)
        const params = paramsFor(context, get, item, { id: item[relation.source().entity.$entity.id] })
        return ((await runner.run(get, { params, include }, context.options)).data as Item | undefined)?.[
          name
        ]
      }
      // One id needs no filter for many.
      const get =
        typeof via === 'string' && relation.kind === 'belongsTo' && builtIn(relation.target(), 'get')
      const tree = [{ relation: get ? { ...relation, operation: get } : relation, branches }]
      const copy = { ...item }
      await approve(context, tree, false)
      await attach(context, [copy], tree, false)
      return copy[name]
    })
  } catch (error) {
    throw locate(error, siteOf(relation.operation))
  }
}
