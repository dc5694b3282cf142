import type { InfiniteData, QueryKey } from '@tanstack/query-core'
import { givesEntity } from '../../client/drafts/written-model.ts'
import { modelOf } from '../../entity/model.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import { same } from '../../util/data/deep.ts'
import { detailsOf, type KeyDetails } from '../cache/keys.ts'
import { isOptimistic } from '../cache/optimistic-mark.ts'
import { type Change, changedItem, type OtherShape } from './change.ts'
import { belongs, indexFor, meetsWhere, withRelations } from './list-rules.ts'
import type { Item } from './optimistic-option.ts'

export type Paged = InfiniteData<Page<Item>>

interface Scene {
  readonly details: KeyDetails
  /** Whether the data is from before the change, so that its total cannot count it yet. */
  readonly isOlder: boolean
  /** The ids that earlier creates have recognised as their own. */
  readonly claimed: Set<string>
}

/** Whether a query reads the resource of a change, under the same parents, and with the same client and headers. */
export function concerns(change: Change, key: QueryKey): boolean {
  const { resource, operation, client, params, headers } = change
  const details = detailsOf(key)
  if (!details || key[1] !== resource.api || details.client !== client) return false
  const read = readOf(change, details)
  if (read?.name !== details.operation) return false
  // A header may choose the tenant, whose ids are another's too.
  const shared = Object.keys(read.headers ?? {}).filter((name) => operation.headers?.[name])
  if (shared.some((name) => headers?.[name] !== details.headers?.[name])) return false
  return read.template.names.every(
    (name, index) => name === 'id' || !(name in params) || String(params[name]) === details.params?.[index],
  )
}

function readOf({ resource }: Change, { kind }: KeyDetails): Operation | undefined {
  return resource.operations[kind === 'infinite' ? 'list' : kind]
}

function shapeOf(change: Change, details: KeyDetails, sample?: Item): OtherShape | undefined {
  const read = readOf(change, details)!
  return givesEntity(change.resource, read) ? undefined : { model: modelOf(read.response), sample }
}

export function itemsOf(data: unknown, { kind }: KeyDetails): Item[] {
  if (kind === 'get') return data ? [data as Item] : []
  return (kind === 'list' ? [data as Page<Item>] : (data as Paged).pages).flatMap((page) => page.items)
}

export function idOf({ resource }: Change, item: Item): string {
  return String(item[resource.entity.$entity.id])
}

/** A query's data with one change. Data that already holds the change does not get it twice. */
export function applyChange(data: unknown, change: Change, scene: Scene): unknown {
  const { kind } = scene.details
  if (change.isSuperseded) return data
  if (kind === 'get') {
    const isTarget =
      data && change.kind !== 'create' && idOf(change, data as Item) === String(change.params.id)
    return isTarget ? changedItem(change, data as Item, shapeOf(change, scene.details)) : data
  }
  const paged = kind === 'infinite' ? (data as Paged) : { pages: [data as Page<Item>], pageParams: [null] }
  const pages =
    change.kind === 'create' ? withCreated(paged, change, scene) : withChanged(paged.pages, change, scene)
  if (pages === paged.pages) return data
  return kind === 'infinite' ? { ...paged, pages } : pages[0]
}

function withCreated({ pages, pageParams }: Paged, change: Change, scene: Scene): Page<Item>[] {
  const { details, claimed, isOlder } = scene
  const items = pages.flatMap((page) => page.items)
  // A list's criteria speak of the entity, also where it holds summaries.
  const whole = changedItem(change, undefined)
  const shape = shapeOf(change, details, items[0])
  const created = shape ? changedItem(change, undefined, shape) : whole
  if (idOf(change, created) !== idOf(change, whole)) return pages
  // A refetch may bring the item before the answer tells its id. It is then known by its values.
  const isOwn = (other: Item): boolean =>
    idOf(change, other) === idOf(change, created) ||
    (isOptimistic(created) &&
      !isOlder &&
      !isOptimistic(other) &&
      !change.known.has(idOf(change, other)) &&
      !claimed.has(idOf(change, other)) &&
      Object.entries(change.values).every(([name, value]) => !(name in created) || same(value, other[name])))
  const own = items.find(isOwn)
  if (own) claimed.add((change.fetchedAs = idOf(change, own)))
  const item = own ? undefined : withRelations(created, details, change)
  if (!item || !belongs({ ...item, ...whole }, details, change)) return pages

  let index = indexFor({ ...whole, ...item }, items, details, change)
  const hasStart = (details.page ?? 1) === 1 && !details.after && !pageParams[0]
  const isLoaded = (index > 0 || hasStart) && (index < items.length || pages.at(-1)?.next === undefined)
  if (!isLoaded) return isOlder ? counted(pages, 1) : pages
  return counted(pages, 1).map((page) => {
    const at = index
    index = at > page.items.length ? at - page.items.length : -1
    return at >= 0 && at <= page.items.length ? { ...page, items: page.items.toSpliced(at, 0, item) } : page
  })
}

function withChanged(pages: Page<Item>[], change: Change, { details, isOlder }: Scene): Page<Item>[] {
  const id = String(change.params.id)
  const isTarget = (item: Item): boolean => idOf(change, item) === id
  const item = pages.flatMap((page) => page.items).find(isTarget)
  if (!item) {
    // It may be on a page that is not loaded.
    const known = change.known.get(id)
    const isPart = pages.flatMap((page) => page.items).length < (pages[0]?.total ?? 0)
    const wasCounted =
      change.kind === 'delete' && isOlder && isPart && known && belongs(known, details, change)
    return wasCounted ? counted(pages, -1) : pages
  }
  const next = changedItem(change, item, shapeOf(change, details))
  const leaves =
    change.kind === 'delete' ||
    (meetsWhere(item, details) && !meetsWhere(next, details)) ||
    (belongs(item, details, change) && !belongs(next, details, change))
  return counted(pages, leaves ? -1 : 0).map((page) =>
    page.items.some(isTarget)
      ? {
          ...page,
          items: page.items.flatMap((other) => (isTarget(other) ? (leaves ? [] : [next]) : [other])),
        }
      : page,
  )
}

function counted(pages: Page<Item>[], by: number): Page<Item>[] {
  return pages.map((page) =>
    by === 0 || page.total === undefined ? page : { ...page, total: page.total + by },
  )
}
