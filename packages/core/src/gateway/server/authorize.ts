import { type ApiModel, relationOf, resourceOf } from '../../model/api-model.ts'
import { checkInput } from '../../model/input/check-input.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { isEmbed } from '../../model/relations.ts'
import { resumeInput } from '../../pagination/page-token.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'
import { Refusal } from './failure.ts'
import { includePaths } from './limits.ts'

/** An operation that a gateway is about to run for a browser. */
export interface GatewayCall {
  /** The API's name, which for an included relation may be another API's. */
  readonly api: string
  /** Such as `posts.update`. */
  readonly operation: string
  /** In the app's names, with what `after` carries filled in. Params are unescaped text, as in any handler. */
  readonly input: Readonly<Omit<OperationInput, 'params'> & { params: Readonly<Record<string, string>> }>
  /** Whether it runs for an `include`, and not by its own route. */
  readonly included: boolean
}

export type Authorize = (call: GatewayCall) => MaybePromise<boolean>

/** Only `true` allows, so that a forgotten `return` opens nothing. */
export async function assertAllowed(
  authorize: Authorize,
  operation: Operation,
  given: OperationInput,
  included: boolean,
): Promise<void> {
  const entries = Object.entries(given.params ?? {}).map(([name, value]) => [name, String(value)] as const)
  const input = { ...resumeInput(operation, given), params: Object.fromEntries(entries) }
  const verdict: unknown = await authorize({ api: operation.api, operation: operation.name, input, included })
  if (verdict !== true) throw new Refusal(403)
}

/** Asks about the operation, and about the relations that the API embeds, which have no request of their own. */
export async function authorizeRoute(
  authorize: Authorize,
  api: ApiModel,
  operation: Operation,
  input: OperationInput,
): Promise<void> {
  // First, so that the hook can rely on the shape of the query and the body.
  await checkInput(operation, resumeInput(operation, input))
  await assertAllowed(authorize, operation, input, false)
  const embedded = new Set<Operation>()
  for (const names of includePaths(input)) {
    let resource = resourceOf(api, operation)
    for (const name of names) {
      const relation = relationOf(resource, name)
      if (relation && isEmbed(relation.via)) embedded.add(relation.operation)
      resource = relation?.target()
    }
  }
  for (const related of embedded) await assertAllowed(authorize, related, {}, true)
}
