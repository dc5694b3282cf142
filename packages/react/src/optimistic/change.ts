import { isPromise } from '@restwright/core/internal/checks'
import { carryEtag, copy, type EntityModel, recompute } from '@restwright/core/internal/items'
import type { Operation, OperationInput, ResourceModel, Runner } from '@restwright/core/internal/runner'
import { isOptimistic, OPTIMISTIC, savedOf } from '../cache/optimistic-mark.ts'
import type { Item, LooseOptimistic } from './optimistic-option.ts'

/** One write, from the moment that it is asked for until the screen has fresh data. */
export interface Change {
  readonly resource: ResourceModel
  readonly client: string | undefined
  readonly kind: Operation['kind']
  readonly params: Item
  /** What is written. */
  readonly values: Item
  /** What the item shows: the values, and what the app added. */
  readonly shown: Item
  readonly position: 'start' | 'end' | undefined
  readonly matches: ((query: object) => boolean) | undefined
  /** The items of the resource that were cached before the write, by id. */
  readonly known: Map<string, Item>
  /** Set once the API has accepted the write. It is empty where the answer was. */
  answer?: Item
}

let created = 0

export function describeChange(
  runner: Runner,
  operation: Operation,
  { params = {}, body }: OperationInput,
  option: Exclude<LooseOptimistic, false>,
): Change {
  const { item, position, matches } =
    option === true ? {} : typeof option === 'function' ? { item: option } : option
  const resource = runner.api.resources[operation.resource!]!
  const model = resource.entity.$entity
  const { id, ...parents } = params
  const variables = { id, params: parents, values: body }
  const values: Item = {}
  for (const { name, readable } of model.writable) {
    const value = (body as Item | undefined)?.[name]
    if (readable && value !== undefined) values[name] = copy(value)
  }
  const { kind } = operation
  const base =
    kind === 'create' ? blankItem(model, params) : kind === 'replace' ? defaults(model.writable) : {}
  return {
    resource,
    client: runner.name,
    kind,
    params,
    values,
    shown: { ...base, ...values, ...(typeof item === 'function' ? item(variables) : item) },
    position,
    matches: matches && ((query) => matches(query, variables)),
    known: new Map(),
  }
}

/** An item as a change leaves it. Its included relations stay. */
export function changedItem(change: Change, item: Item | undefined): Item {
  const { answer } = change
  const next = { ...item, ...change.shown, ...answer }
  recompute(change.resource.entity.$entity, next)
  carryEtag(answer ?? item, next)
  const isConfirmed = answer && (item ? !isOptimistic(item) : change.resource.entity.$entity.id in answer)
  return isConfirmed ? next : Object.assign(next, { [OPTIMISTIC]: { saved: item && savedOf(item) } })
}

type Field = EntityModel['fields'][number]

function parsed({ standard }: Field, value: unknown): unknown {
  const result = standard.validate(value)
  if (!isPromise(result)) return result.issues ? undefined : result.value
  result.catch(() => undefined)
  return undefined
}

function defaults(fields: readonly Field[]): Item {
  const entries = fields
    .filter(({ readable }) => readable)
    .map((field) => [field.name, parsed(field, undefined)])
  // A schema that coerces to text makes a word of the absence.
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === 'undefined' ? undefined : value]),
  ) as Item
}

/** What can be told of a new item without the API: defaults, its parents, required dates, and a temporary id. */
function blankItem(model: EntityModel, params: Item): Item {
  const item = defaults(model.readable)
  const serial = ++created
  for (const field of model.readable) {
    const { name } = field
    if (name === model.id) {
      const type = typeof (parsed(field, 1) ?? parsed(field, '1') ?? parsed(field, 1n))
      item[name] = type === 'number' ? -serial : type === 'bigint' ? BigInt(-serial) : `optimistic-${serial}`
    } else if (name in params) item[name] = params[name]
    else if (item[name] === undefined && isRequired(field)) {
      const now = parsed(field, new Date().toISOString())
      if (now instanceof Date) item[name] = now
    }
  }
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined))
}

function isRequired(field: Field): boolean {
  const result = field.standard.validate(undefined)
  if (!isPromise(result)) return result.issues !== undefined && parsed(field, null) !== null
  result.catch(() => undefined)
  return false
}
