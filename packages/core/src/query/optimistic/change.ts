import { carryEtag } from '../../call/item-facts.ts'
import { givesEntity } from '../../client/drafts/written-model.ts'
import { type EntityModel, entityOf, recompute, shapeOf } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { type ResourceModel, resourceOf } from '../../model/api-model.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { KeyHeaders } from '../../model/routes/key-headers.ts'
import { fillOutlines } from '../../model/routes/outlines.ts'
import { headerCodeOf } from '../../model/routes/traits.ts'
import type { Runner } from '../../model/runner.ts'
import { copy } from '../../util/data/deep.ts'
import { isObject } from '../../util/data/objects.ts'
import { isOptimistic, OPTIMISTIC, savedOf } from '../cache/optimistic-mark.ts'
import { blankItem, defaults } from './blank-item.ts'
import { fitting, fittingLike } from './fitting.ts'
import type { Item, LooseOptimistic } from './optimistic-option.ts'

/** One write, from the moment that it is asked for until the screen has fresh data. */
export interface Change {
  readonly resource: ResourceModel
  readonly operation: Operation
  readonly client: string | undefined
  readonly kind: Operation['kind']
  readonly params: Item
  readonly headers: KeyHeaders | undefined
  /** What is written. */
  readonly body: Item
  /** The part of the body that the entity reads back. */
  readonly values: Item
  /** What the item shows: the values, and what the app added. */
  readonly shown: Item
  readonly position: 'start' | 'end' | undefined
  readonly matches: ((query: object) => boolean) | undefined
  /** The items of the resource that were cached before the write, by id. */
  readonly known: Map<string, Item>
  /** Set once the API has accepted the write. It is empty where the answer was not the item. */
  answer?: Item
  /** For a create, the id of the fetched item that it has recognised as its own. */
  fetchedAs?: string
  /** Set on a create whose item has been written to since. */
  isSuperseded?: boolean
  /** Set once its mutation is over. It is still shown for as long as an earlier change to its item is. */
  hasEnded?: boolean
}

export function describeChange(
  runner: Runner,
  operation: Operation,
  { params = {}, query, headers, body }: OperationInput,
  option: Exclude<LooseOptimistic, false>,
): Change {
  const { item, position, matches } =
    option === true ? {} : typeof option === 'function' ? { item: option } : option
  const resource = resourceOf(runner.api, operation)!
  fillOutlines(resource)
  const model = resource.entity.$entity
  const { id, ...parents } = params
  const variables = {
    id,
    params: parents,
    values: body,
    ...(query && { query }),
    ...(headers && { headers }),
  }
  const written = isObject(body) ? copy({ ...body }) : {}
  const writesEntity = entityOf(operation.body) === model
  const values = writesEntity
    ? readBack(covering(model, written, 'app'), written)
    : fitting(model, written, entityOf(operation.body))
  const { kind } = operation
  const base =
    kind === 'create'
      ? blankItem(shapeOf(model, values, 'app'), params)
      : kind === 'replace' && writesEntity
        ? defaults(shapeOf(model, values, 'app').writable)
        : {}
  return {
    resource,
    operation,
    client: runner.name,
    kind,
    params,
    headers: headerCodeOf(runner.api, operation)?.headersInKey(operation, headers),
    body: written,
    values,
    shown: { ...base, ...values, ...(typeof item === 'function' ? item(variables) : item) },
    position,
    matches: matches && ((listQuery) => matches(listQuery, variables)),
    known: new Map(),
  }
}

function readBack({ writable }: EntityModel, body: Item): Item {
  const fields = writable.filter(({ name, readable }) => readable && body[name] !== undefined)
  return Object.fromEntries(fields.map(({ name }) => [name, body[name]]))
}

/** The answer as an item. It is empty where the API sent a receipt, or nothing. */
export function answerOf({ resource, operation }: Change, data: unknown): Item {
  return operation.response && isObject(data) && givesEntity(resource, operation) ? data : {}
}

/** What a query's items are, where they are not the resource's entity. */
export interface OtherShape {
  readonly model: EntityModel | undefined
  /** One of the query's items. */
  readonly sample: Item | undefined
}

/** An item as a change leaves it. Its included relations stay. */
export function changedItem(change: Change, item: Item | undefined, shape?: OtherShape): Item {
  const { answer } = change
  const entity = change.resource.entity.$entity
  const next = { ...item, ...(shape ? reshaped(change, item, shape) : { ...change.shown, ...answer }) }
  const model = shape ? shape.model : entity
  if (model) recompute(model, next)
  carryEtag(answer ?? item, next)
  const isConfirmed = answer && (item ? !isOptimistic(item) : entity.id in answer)
  return isConfirmed ? next : Object.assign(next, { [OPTIMISTIC]: { saved: item && savedOf(item) } })
}

function reshaped(change: Change, item: Item | undefined, { model, sample }: OtherShape): Item {
  const { resource, operation, body, shown, answer, params } = change
  const entity = resource.entity.$entity
  const fit = (values: Item, source: EntityModel | undefined): Item =>
    model ? fitting(model, values, source) : fittingLike(item ?? sample ?? {}, values)
  // What the app added and the entity lacks is a relation, or a field of this shape.
  const added = Object.entries(shown).filter(([name]) => !entity.fields.some((field) => field.name === name))
  return {
    ...(!item && model && blankItem(model, params)),
    ...fit(body, entityOf(operation.body)),
    ...Object.fromEntries(added),
    ...fit({ ...shown, ...answer }, entity),
  }
}
