import { factsOf, holderOf, keepFacts } from '../../call/item-facts.ts'
import { type EntityModel, recompute, type Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { InputError, type RestwrightError } from '../../errors/errors.ts'
import { type HeadersInput, mergeHeaders } from '../../http/headers.ts'
import { builtIn, type ResourceModel } from '../../model/api-model.ts'
import type { CrudName, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner, RunOptions } from '../../model/runner.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import { isParamValue, type Params } from '../../paths/path-template.ts'
import { isObject } from '../../util/data/objects.ts'
import { pick } from './changes.ts'
import { givesEntity } from './written-model.ts'

/** The resource that a draft or an upsert writes to. */
export interface Target {
  readonly runner: Runner
  readonly resource: ResourceModel
  readonly params: Params | undefined
  /** For each of its requests. */
  readonly headers?: HeadersInput | undefined
}

export function changeKind(resource: ResourceModel): 'update' | 'replace' {
  return builtIn(resource, 'update') || !builtIn(resource, 'replace') ? 'update' : 'replace'
}

interface WriteOutcome extends Outcome {
  readonly isUnfit?: true
}

export async function runOn(
  { runner, resource, params, headers }: Target,
  kind: CrudName,
  id: unknown,
  input: OperationInput,
  options: RunOptions,
): Promise<WriteOutcome> {
  const operation = builtIn(resource, kind)
  if (!operation) throw new InputError(`${resource.api}.${resource.name}: the resource has no "${kind}"`)
  const query = operation.query && (options as OperationInput).query
  const whole = { ...input, query, params: kind === 'create' ? params : { ...params, id } }
  try {
    const outcome = await runner.run(operation, whole, {
      ...options,
      headers:
        headers || options.headers ? mergeHeaders(mergeHeaders({}, headers), options.headers) : undefined,
    })
    if (operation.isRead || !isObject(outcome.data) || givesEntity(resource, operation)) return outcome
    const told = outcome.data[resource.entity.$entity.id]
    return untold(isParamValue(told) ? `${told}` : undefined)
  } catch (error) {
    // A write whose answer does not fit is like one with no answer, if it is known which item it was.
    const { written } = (error ?? {}) as Partial<RestwrightError>
    if (!written || (kind === 'create' && written.id === undefined)) throw error
    return untold(written.id)
  }
}

function untold(id: string | undefined): WriteOutcome {
  const headers = {}
  keepFacts(headers, { id })
  return { data: undefined, headers, isUnfit: true }
}

/** The entity after a write. Where the API answered with no body, it is put together from `sent`. */
export async function writtenEntity(model: EntityModel, outcome: Outcome, sent: Values): Promise<Values> {
  if (isObject(outcome.data)) return outcome.data
  const facts = factsOf(holderOf(outcome))
  const entity = pick(sent, covering(model, sent, 'app').readable)
  const id = facts?.id === undefined ? undefined : await readId(model, facts.id)
  if (id !== undefined) entity[model.id] = id
  recompute(model, entity)
  keepFacts(entity, facts)
  return entity
}

/** A URL holds an id as text, whatever its type. */
async function readId({ fields, id }: EntityModel, text: string): Promise<unknown> {
  const standard = fields.find(({ name }) => name === id)?.standard
  const numbers = /^\d+$/.test(text) ? [Number.isSafeInteger(+text) ? +text : text, BigInt(text)] : []
  for (const candidate of [text, ...numbers]) {
    const result = await standard?.validate(candidate)
    if (result && !result.issues) return result.value
  }
  return undefined
}

/** Reads back what a write did not tell. The write stands even if this fails, so then it gives nothing. */
export async function readBack(
  target: Target,
  id: unknown,
  options: CallOptions,
): Promise<Values | undefined> {
  const outcome = await runOn(target, 'get', id, {}, options).catch(() => undefined)
  return isObject(outcome?.data) ? outcome.data : undefined
}
