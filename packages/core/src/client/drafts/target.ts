import { factsOf, holderOf, keepFacts } from '../../call/item-facts.ts'
import { type EntityModel, recompute, shapeOf, type Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { InputError, type RestwrightError } from '../../errors/errors.ts'
import { type HeadersInput, mergeHeaders } from '../../http/headers.ts'
import { builtIn, type ResourceModel } from '../../model/api-model.ts'
import type { CrudName, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner, RunOptions } from '../../model/runner.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import { isParamValue, type Params } from '../../paths/path-template.ts'
import { own, same } from '../../util/data/deep.ts'
import { isObject, setOwn } from '../../util/data/objects.ts'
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
  /** What a response that was not a whole entity did hold. */
  readonly partial?: Values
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
    const { data } = outcome
    if (operation.isRead || !isObject(data)) return outcome
    const model = resource.entity.$entity
    const told = data[model.id]
    if (givesEntity(resource, operation)) {
      if (await isEntity(model, data)) return outcome
      // `drift: 'report'` or optional fields let a receipt through, which tells as little as an empty body.
      const headers = {}
      keepFacts(headers, { ...factsOf(data), id: isParamValue(told) ? `${told}` : undefined })
      return { data: undefined, headers, partial: data }
    }
    return untold(isParamValue(told) ? `${told}` : undefined)
  } catch (error) {
    // A write whose answer does not fit is like one with no answer, if it is known which item it was.
    const { written } = (error ?? {}) as Partial<RestwrightError>
    if (!written || (kind === 'create' && written.id === undefined)) throw error
    return untold(written.id)
  }
}

/** Whether a response has every required field, and a value beside its id. */
async function isEntity(model: EntityModel, data: Values): Promise<boolean> {
  for (const { name, standard } of shapeOf(model, data, 'app').readable)
    if (own(data, name) === undefined && (await standard.validate(undefined)).issues) return false
  return Object.keys(await withoutDefaults(model, data)).some((name) => name !== model.id)
}

/** The values of a response that cannot have come from a schema's default. */
async function withoutDefaults(model: EntityModel, data: Values): Promise<Values> {
  const told: Values = {}
  for (const { name, standard } of shapeOf(model, data, 'app').readable) {
    const value = own(data, name)
    if (value !== undefined && !same(await standard.validate(undefined), { value })) setOwn(told, name, value)
  }
  return told
}

function untold(id: string | undefined): WriteOutcome {
  const headers = {}
  keepFacts(headers, { id })
  return { data: undefined, headers, isUnfit: true }
}

/** The entity after a write. Where the API answered with no body, it is put together from `sent`. */
export async function writtenEntity(
  model: EntityModel,
  outcome: WriteOutcome,
  sent: Values,
): Promise<Values> {
  if (isObject(outcome.data)) return outcome.data
  const facts = factsOf(holderOf(outcome))
  const known = { ...sent, ...(await withoutDefaults(model, outcome.partial ?? {})) }
  const entity = pick(known, covering(model, known, 'app').readable)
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
  const data = outcome?.data
  return isObject(data) && (await isEntity(target.resource.entity.$entity, data)) ? data : undefined
}
