import { listingOf } from '../../generate/infer/lists.ts'
import type { Resource, RouteName } from '../../generate/infer/resources.ts'
import { type Operation, resultOf } from '../../generate/operations/operation.ts'

import { bare, propertiesOf, type Shape } from '../../generate/schemas/shape.ts'
import { segmentsOf } from '../../generate/operations/path.ts'
import type { WrittenCall, WrittenResource } from '../read/members.ts'
import type { Output } from '../read/output.ts'
import { itemsOf, optionsOf, stringOf, Term } from '../read/syntax.ts'
import { typeOf } from '../read/types.ts'
import { groupBy } from './operations.ts'

export interface Keeping {
  readonly previous: Output
  /** What each operation was. One that leaves a resource, or that the config puts into one, is removed. */
  readonly calls: Map<Operation, WrittenCall>
  /** Whether one of these is the whole namespace, so that every other operation must be its action. */
  readonly isResource: (resources: readonly Resource[]) => boolean | undefined
  readonly chosenId: (entity: Shape) => string | undefined
}

/** One namespace's resources as they were, and those of `inferred` that take no operation from its place. */
export function keepResources(
  operations: readonly Operation[],
  inferred: readonly Resource[],
  keeping: Keeping,
): Resource[] {
  const { calls, chosenId, previous } = keeping
  // The report asked for the schema's "id" to make this resource, and the config now has it.
  for (const { entity, routes, actions } of inferred)
    if (chosenId(entity) && previous.reported.unidentified.has(routes.get.at))
      for (const own of [...Object.values(routes), ...actions])
        if (!calls.get(own)?.resource) calls.delete(own)

  const kept: Resource[] = []
  for (const [written, members] of groupBy(operations, (operation) => calls.get(operation)?.resource)) {
    const resource = written && restore(written, members, keeping)
    if (resource) kept.push(resource)
    else if (written) for (const member of members) calls.delete(member)
  }
  const isNew = (operation: Operation): boolean => !calls.has(operation)
  for (const { routes, actions, ...rest } of inferred) {
    const { list, get, ...writes } = routes
    const same = kept.find((own) => own.routes.get === get)
    if (!same && !(isNew(list) && isNew(get))) continue
    const resource: Resource = same ?? { ...rest, routes: { list, get }, actions: [] }
    if (!same) kept.push(resource)
    const taken = new Set(resource.actions.map((action) => calls.get(action)?.key))
    for (const [name, write] of Object.entries(writes) as [RouteName, Operation][])
      if (isNew(write) && (resource.routes[name] || taken.has(name))) resource.actions.push(write)
      else if (isNew(write)) resource.routes[name] = write
    resource.actions.push(...actions.filter(isNew))
  }
  // In the order of a first import, so that the next import writes the same bytes.
  const byPlace = (a: Operation, b: Operation): number => operations.indexOf(a) - operations.indexOf(b)
  if (keeping.isResource(kept)) {
    const whole = kept.find(({ routes }) => calls.has(routes.get))!
    const owned = new Set(Object.values(whole.routes))
    return [{ ...whole, actions: operations.filter((operation) => !owned.has(operation)) }]
  }
  for (const { actions } of kept) actions.sort(byPlace)
  return kept.toSorted((a, b) => byPlace(a.routes.get, b.routes.get))
}

/** `undefined` where the description no longer has the list, the item or the identifier. */
function restore(
  written: WrittenResource,
  members: readonly Operation[],
  keeping: Keeping,
): Resource | undefined {
  const callOf = (operation: Operation): WrittenCall => keeping.calls.get(operation)!
  const [list, get] = ['list', 'get'].map((key) => members.find((member) => callOf(member).key === key))
  if (!list || !get || !fitsRoute(list, 'list') || !fitsRoute(get, 'get')) return undefined
  if (get.path.placeholders.length !== list.path.placeholders.length + 1) return undefined
  const unwrapOf = (operation: Operation): string | undefined =>
    stringOf(callOf(operation).options.get('unwrap'))
  const inside = (operation: Operation): Shape | undefined =>
    propertiesOf(resultOf(operation)).find(({ key }) => key === unwrapOf(operation))?.shape
  const array = list.paging?.list ?? (inside(list) && bare(inside(list)!))
  const listing =
    array?.kind === 'array'
      ? { key: unwrapOf(list), item: array.item, envelope: inside(list) && resultOf(list) }
      : listingOf(list)
  const item = inside(get) ?? resultOf(get)
  if (!listing || !item) return undefined
  const entity = { ...item, nullable: false }
  const idPath = keeping.chosenId(entity)?.split('.') ?? idPathOf(written, keeping.previous)
  const own = bare(entity)
  const hasId = (shape: Shape): boolean => propertiesOf(shape).some(({ key }) => key === idPath[0])
  if (!keeping.chosenId(entity) && !(own.kind === 'union' ? own.members : [own]).every(hasId))
    return undefined

  const resource: Resource = {
    words: segmentsOf(list.path).filter((segment) => !segment.includes('{}')),
    entity,
    idPath,
    unwrap: inside(get) && unwrapOf(get),
    unwrapped: new Set(members.filter(inside)),
    listing,
    routes: { list, get },
    actions: [],
  }
  for (const member of members.filter((other) => other !== list && other !== get)) {
    const { isBuiltIn, key } = callOf(member)
    if (isBuiltIn && fitsRoute(member, key)) resource.routes[key as RouteName] = member
    else resource.actions.push(member)
  }
  return resource
}

function fitsRoute({ answers, body }: Operation, route: string): boolean {
  const hasValues = body?.shape !== undefined && /^(auto|json|form|multipart)$/.test(body.format)
  const fitsBody = route === 'delete' ? !body : route === 'list' || route === 'get' || hasValues
  return fitsBody && !answers.format && !answers.events
}

/** The API's keys that lead to the identifier. */
function idPathOf({ options }: WrittenResource, { schemas }: Output): string[] {
  const entity = options.get('entity')
  const extension = optionsOf(
    entity instanceof Term && entity.name === 'extend' ? entity.args?.[1] : undefined,
  )
  const id = stringOf(extension.get('id')) ?? 'id'
  const nested = itemsOf(optionsOf(extension.get('keys')).get(id)).flatMap((key) => stringOf(key) ?? [])
  if (nested.length > 0) return nested
  let type = typeOf(entity)
  for (let depth = 0; type.name && depth < 20; depth++) type = schemas.get(type.name)?.type() ?? type
  return [[...(type.fields ?? [])].find(([, { name }]) => name === id)?.[0] ?? id]
}
