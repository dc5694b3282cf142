import { camelCase, singular } from '../code/names.ts'
import { array, type Entry, object, quote } from '../code/text.ts'
import { type Resource, ROUTE_METHODS, type RouteName } from '../infer/resources.ts'
import type { Operation } from '../operations/operation.ts'
import { paramNames, segmentsOf } from '../operations/path.ts'
import { type Spelling, spellingOf } from '../schemas/keys.ts'
import { isSameShape, propertiesOf, type Shape } from '../schemas/shape.ts'
import { type RouteContext, RoutePrinter } from './route.ts'

/** The names of the placeholders in a resource's path. There, `{id}` is the item's. */
export function parentNames({ path }: Operation, spelling: Spelling): string[] {
  return paramNames(path, spelling).map((name, index) =>
    name === 'id' ? `${camelCase(singular(path.texts[index]!.split('/').at(-2) ?? '')) || 'parent'}Id` : name,
  )
}

/** Prints a resource. `actions` are its further operations by name. */
export function printResource(
  context: RouteContext,
  resource: Resource,
  actions: readonly (readonly [string, Operation])[],
): string {
  const { list, get } = resource.routes
  const names = [...parentNames(list, context.scope.options.naming), 'id']
  const printerOf = (operation: Operation, isBuiltIn: boolean = true): RoutePrinter => {
    const shared = isBuiltIn || sharesPlaceholders(operation, get)
    const own = shared ? names.slice(0, operation.path.placeholders.length) : undefined
    return new RoutePrinter(context, operation, own, isBuiltIn)
  }
  const [path, itemPath] = [printerOf(list).path, printerOf(get).path]
  const offered = (Object.keys(ROUTE_METHODS) as RouteName[]).filter((name) => resource.routes[name])
  // `all()` on a list that may have pages would give the first for the whole.
  const builtIn = offered.filter((name) => name !== 'list' || !list.mayHavePages)
  const routes = builtIn.map((name): Entry => {
    const operation = resource.routes[name]!
    const printer = printerOf(operation)
    const usual = name === 'list' || name === 'create' ? path : itemPath
    const code = object([
      ['method', operation.method !== ROUTE_METHODS[name] && quote(operation.method)],
      ['path', printer.path !== usual && quote(printer.path)],
      ...printer.inputs(),
      ...(name === 'list' ? listOptions(resource, printer) : itemOptions(resource, operation, printer)),
      ...printer.rest(),
    ])
    return [name, (code !== '{}' || Boolean(printer.doc)) && code, printer.doc]
  })
  const further = [...(list.mayHavePages ? [['list', list] as const] : []), ...actions].map(
    ([name, action]): Entry => [name, printerOf(action, false).endpoint(), printerOf(action).doc],
  )
  const options = object([
    ['path', quote(path)],
    ['itemPath', itemPath !== path.replace(/(\/?)(\?.*)?$/, '/{id}$1$2') && quote(itemPath)],
    ['entity', entityOf(context, resource, printerOf(get))],
    printerOf(list).params(),
    ['only', builtIn.length < 6 && array(builtIn.map(quote))],
    ['routes', routes.some(([, code]) => code) && object(routes)],
    ['actions', further.length > 0 && object(further)],
  ])
  return context.scope.call('resource', options)
}

/** An action that only shares the resource's namespace may have any path, and names its own placeholders. */
function sharesPlaceholders(action: Operation, get: Operation): boolean {
  const [own, item] = [action, get].map(({ path }) => segmentsOf(path))
  return own!.every(
    (segment, index) =>
      !segment.includes('{}') || own!.slice(0, index + 1).join('/') === item!.slice(0, index + 1).join('/'),
  )
}

function entityOf(
  { scope }: RouteContext,
  { entity, idPath, routes }: Resource,
  printer: RoutePrinter,
): string {
  const isWritten = [routes.create, routes.update, routes.replace].some(
    (write) => write && writesEntity(write, entity),
  )
  const code = printer.schema(entity, { read: true, written: isWritten, uploaded: false })
  const { names } = spellingOf(propertiesOf(entity), scope.options.naming)
  if (idPath.length === 1) {
    const id = names.get(idPath[0]!) ?? 'id'
    return id === 'id' ? code : scope.call('extend', code, object([['id', quote(id)]]))
  }
  const id = [...names.values()].includes(camelCase(idPath.at(-1)!))
    ? camelCase(idPath.join(' '))
    : camelCase(idPath.at(-1)!)
  const options = object([
    ['id', quote(id)],
    ['fields', object([[id, scope.zod('string().optional()')]])],
    ['keys', object([[id, array(idPath.map(quote))]])],
    ['readonly', `[${quote(id)}]`],
  ])
  return scope.call('extend', code, options)
}

function writesEntity({ body }: Operation, entity: Shape): boolean {
  return body?.format === 'json' && entity.kind === 'named' && isSameShape(body.shape!, entity)
}

function listOptions({ routes: { list }, listing, entity }: Resource, printer: RoutePrinter): Entry[] {
  const item = list.paging?.list.kind === 'array' ? list.paging.list.item : listing.item
  const isEntity = isSameShape(item, entity) && !item.nullable
  return [
    ['response', !isEntity && printer.schema({ kind: 'array', item })],
    ['unwrap', !list.paging && listing.key && quote(listing.key)],
    printer.pagination(),
  ]
}

function itemOptions(
  { entity, unwrap, unwrapped }: Resource,
  operation: Operation,
  printer: RoutePrinter,
): Entry[] {
  const shapes = [...operation.answers.successes.values()]
  const inner = (shape: Shape): Shape | undefined => {
    if (unwrap === undefined) return shape
    const properties = propertiesOf(shape)
    const isEnvelope = properties.length === 1 || unwrapped?.has(operation)
    return isEnvelope ? properties.find(({ key }) => key === unwrap)?.shape : undefined
  }
  const isDelete = operation.method === 'DELETE'
  const givesEntity =
    !isDelete &&
    shapes.length > 0 &&
    shapes.every((shape) => shape && inner(shape) && isSameShape(inner(shape)!, entity))
  const givesNothing = isDelete && !shapes.some(Boolean)
  return [
    operation.body && !writesEntity(operation, entity) ? printer.body(true) : ['body', false],
    givesEntity || givesNothing
      ? ['response', false]
      : shapes.length > 0
        ? printer.response()
        : ['response', printer.schema({ kind: 'unknown' })],
    ['unwrap', givesEntity && unwrap && quote(unwrap)],
  ]
}
