import { camelCase, singular } from '../code/names.ts'
import { type Operation, resultOf } from '../operations/operation.ts'
import { segmentsOf } from '../operations/path.ts'
import type { Findings } from '../schemas/findings.ts'
import { bare, isNumber, isSameShape, type Property, propertiesOf, type Shape } from '../schemas/shape.ts'
import { type Listing, listingOf } from './lists.ts'

export type RouteName = 'list' | 'get' | 'create' | 'update' | 'replace' | 'delete'

/** The method of each of a resource's own operations, unless its route says otherwise. */
export const ROUTE_METHODS: Readonly<Record<RouteName, string>> = {
  list: 'GET',
  get: 'GET',
  create: 'POST',
  update: 'PATCH',
  replace: 'PUT',
  delete: 'DELETE',
}

/** A list with its item. */
export interface Resource {
  /** The fixed segments of the collection's path. */
  readonly words: readonly string[]
  readonly entity: Shape
  /** The keys that lead to the item's identifier. */
  readonly idPath: readonly string[]
  /** The key of an item's envelope. */
  readonly unwrap: string | undefined
  /** The operations that stay unwrapped as they were imported, even if their envelope has gained keys. */
  readonly unwrapped?: ReadonlySet<Operation>
  readonly listing: Listing
  readonly routes: Partial<Record<RouteName, Operation>> & Record<'list' | 'get', Operation>
  readonly actions: Operation[]
}

/** A path as a key, whatever it calls its parameters. One with a fixed query or a "#" is another operation's twin. */
function placeOf(operation: Operation): string {
  return segmentsOf(operation.path).join('/') + (/[?#].*/s.exec(operation.sourcePath)?.[0] ?? '')
}

function parentOf(place: string): string {
  return place.replace(/\/?[^/?#]*([?#].*)?$/s, '$1')
}

/** Finds the resources among the operations of one namespace. */
export function inferResources(
  operations: readonly Operation[],
  findings: Findings,
  chosenId: (entity: Shape) => string | undefined,
): Resource[] {
  const byRoute = new Map(
    operations.toReversed().map((operation) => [`${operation.method} ${placeOf(operation)}`, operation]),
  )
  const resources = new Map<string, Resource>()
  for (const get of operations) {
    const place = placeOf(get)
    const list = byRoute.get(`GET ${parentOf(place)}`)
    if (
      byRoute.get(`GET ${place}`) !== get ||
      segmentsOf(get.path).at(-1) !== '{}' ||
      !list ||
      segmentsOf(list.path).at(-1) === '{}'
    )
      continue
    const resource = pair(list, get, findings, chosenId)
    if (!resource) continue
    const at = (method: string, where: string): Operation | undefined => byRoute.get(`${method} ${where}`)
    // Stripe and Twilio update by POST.
    const writes = {
      create: at('POST', parentOf(place)),
      update: at('PATCH', place) ?? at('POST', place),
      replace: at('PUT', place),
    }
    for (const [name, write] of Object.entries(writes))
      if (write && takesValues(write)) resource.routes[name as RouteName] = write
    const remove = at('DELETE', place)
    if (remove && !remove.body && isPlain(remove)) resource.routes.delete = remove
    resources.set(place, resource)
  }
  const routed = new Set([...resources.values()].flatMap(({ routes }) => Object.values(routes)))
  for (const operation of operations) {
    if (routed.has(operation) || /^(GET|HEAD|OPTIONS)$/.test(operation.method)) continue
    const place = placeOf(operation)
    const isVerb = segmentsOf(operation.path).at(-1) !== '{}' && !byRoute.has(`GET ${place}`)
    const owner = resources.get(place) ?? (isVerb ? resources.get(parentOf(place)) : undefined)
    if (!canStream(operation)) owner?.actions.push(operation)
  }
  return [...resources.values()]
}

/** A built-in operation has one JSON answer, from the API's own server. */
function isPlain(operation: Operation): boolean {
  const { answers, server } = operation
  const isJson = !answers.format && ![...answers.successes.values()].some((shape) => shape?.kind === 'bytes')
  return isJson && !canStream(operation) && server === undefined
}

function canStream({ answers, variants }: Operation): boolean {
  return answers.events !== undefined || variants.some(({ suffix }) => suffix === 'Stream')
}

function takesValues(write: Operation): boolean {
  const { body } = write
  return (
    isPlain(write) &&
    // A POST with pages is a search.
    !write.paging &&
    body?.shape !== undefined &&
    /^(auto|json|form|multipart)$/.test(body.format) &&
    /^(object|record|union)$/.test(bare(body.shape).kind)
  )
}

function pair(
  list: Operation,
  get: Operation,
  findings: Findings,
  chosenId: (entity: Shape) => string | undefined,
): Resource | undefined {
  const [listing, result] = [listingOf(list), resultOf(get)]
  if (!listing || !result || get.paging || !isPlain(list) || !isPlain(get)) return undefined
  const words = segmentsOf(list.path).filter((segment) => !segment.includes('{}'))
  const [only, second] = propertiesOf(result)
  const isEnvelope =
    only &&
    !second &&
    bare(only.shape).kind === 'object' &&
    (isSameShape(only.shape, listing.item) ||
      /^(data|result)$/.test(only.key) ||
      camelCase(only.key) === singular(camelCase(words.at(-1) ?? '')))
  const entity = { ...(isEnvelope ? only.shape : result), nullable: false }
  const own = bare(entity)
  const members = own.kind === 'union' ? own.members : [own]
  if (!members.every((member) => bare(member).kind === 'object')) return undefined
  const { key } = get.path.placeholders.at(-1)!
  const given = chosenId(entity)
  const found = members.map(
    (member) =>
      given?.split('.') ?? identify(propertiesOf(member), key, get.params.get(key), words.at(-1) ?? ''),
  )
  const [idPath] = found
  if (
    !idPath ||
    (own.kind === 'union' && idPath.join() !== 'id') ||
    found.some((other) => other?.join() !== idPath.join())
  ) {
    findings.add(
      'doubt',
      get.at,
      'resource',
      `no field of its answer is surely {${key}}, so it makes no resource with its list; name the schema's "id" to get one`,
    )
    return undefined
  }
  if (!given && camelCase(idPath.join()) !== camelCase(key))
    findings.add('guess', get.at, 'resource', `{${key}} is taken for the field "${idPath.join('.')}"`)
  return {
    words,
    entity,
    idPath,
    unwrap: isEnvelope ? only.key : undefined,
    listing,
    routes: { list, get },
    actions: [],
  }
}

/** The field that a path's parameter stands for. A wrong one would have a draft save to another item. */
function identify(
  properties: readonly Property[],
  key: string,
  param: Shape | undefined,
  collection: string,
): string[] | undefined {
  const name = camelCase(key)
  const item = singular(camelCase(collection))
  const usable = properties.filter(
    ({ shape, writeOnly }) =>
      !writeOnly && /^(string|integer|number|int64|enum|union)$/.test(bare(shape).kind),
  )
  const named = (wanted: string): Property | undefined => usable.find((own) => camelCase(own.key) === wanted)
  const ofKind = (wanted: string): Property | undefined =>
    isNumber(named(wanted)?.shape) === isNumber(param) ? named(wanted) : undefined
  const ending = /(Id|Number|Name|Slug|Key|Uuid|Uid|Sid|Sha|Code)$/.exec(name)?.[0].toLowerCase()
  const aliases: Record<string, string[]> = { pk: ['id'], index: ['number'], username: ['login'] }
  const isItem =
    name === item ||
    item.toLowerCase().endsWith(name.toLowerCase()) ||
    name.toLowerCase().endsWith(item.toLowerCase())
  // `{tag}` is a tag's name, though a tag has an id too. Stripe's and OpenAI's objects, which say what they are, go by id.
  const hasOtherName = !isNumber(param) && !named('object') && ['name', 'slug', 'login', 'key'].some(named)
  const byItem = isItem && !hasOtherName ? ofKind('id') : undefined
  const field =
    named(name) ??
    (name === item ? byItem : undefined) ??
    (ending ? named(ending) : undefined) ??
    (Object.hasOwn(aliases, name) ? aliases[name]!.map(ofKind).find(Boolean) : undefined) ??
    byItem
  if (field) return [field.key]
  // Kubernetes keeps it in `metadata`.
  const nested = propertiesOf(properties.find((own) => own.key === 'metadata')?.shape).find(
    (own) => own.key === key,
  )
  return nested && ['metadata', key]
}
