import type { AnyApi } from '../../definition/api/handles.ts'
import { type EntityModel, entityOf } from '../../entity/model.ts'
import { DefinitionError } from '../../errors/errors.ts'
import { isDownloadable, takesUploads } from '../../gateway/protocol/file-wire.ts'
import { destinationAt, routeOf } from '../../model/gateway-route.ts'
import type { ApiMember, ResourceModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import {
  type ApiRoutes,
  type MemberRoutes,
  type OperationRoute,
  type RelationRoute,
  type RouteFacts,
  type RoutePath,
  ROUTES_VERSION,
} from '../../model/routes/format.ts'
import type { Settings } from '../../model/settings/settings.ts'
import { type PathTemplate, splitTemplate } from '../../paths/path-template.ts'
import { same } from '../../util/data/deep.ts'
import { mapValues } from '../../util/data/objects.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { givesEntity, writtenModel } from '../drafts/written-model.ts'
import { toOutline } from './to-outline.ts'

/** What a browser needs of a definition, as JSON. Each fact is picked by name, so that no secret can come along. */
export function toRoutes({ $api: api }: AnyApi): ApiRoutes {
  const relations: Record<string, Record<string, RelationRoute>> = {}
  for (const resource of Object.values(api.resources)) addRelations(relations, resource)
  const members = mapValues(api.members, memberRoutes)
  return {
    version: ROUTES_VERSION,
    name: api.name,
    ...given({ settings: settingsOf([api.settings]), relations }),
    members,
  }
}

/** The exports of the lite entry that `defineRoutes` needs for these routes. */
export function traitsNeededBy({ members, relations }: ApiRoutes): string[] {
  const facts = factsIn(members)
  const dropped = facts.flatMap(({ drops = [], dropsExactly = [] }) => [...drops, ...dropsExactly])
  const needed = {
    withHeaders: facts.some(({ headers }) => headers),
    withRelations: relations,
    withSlashes: dropped.some((path) => (typeof path === 'string' ? path : path.source).includes('{+')),
  }
  return Object.entries(needed).flatMap(([name, isNeeded]) => (isNeeded ? name : []))
}

function factsIn(routes: MemberRoutes[string]): RouteFacts[] {
  if (Array.isArray(routes)) return [(routes as unknown as OperationRoute)[2] ?? {}]
  return Object.entries(routes as MemberRoutes).flatMap(([name, member]) =>
    name === '$resource' ? [] : factsIn(member),
  )
}

/** Without what is undefined or empty. */
function given<T extends object>(facts: T): Partial<T> {
  const isGiven = (value: unknown): boolean => value !== undefined && !same(value, {}) && !same(value, [])
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => isGiven(value))) as Partial<T>
}

const sign = (fact: unknown): true | undefined => (fact ? true : undefined)

function settingsOf(layers: readonly Settings[]): Settings {
  return Object.assign(
    {},
    ...layers.map(({ timeout, idempotencyKey }) => given({ timeout, idempotencyKey })),
  ) as Settings
}

function pathOf(template: PathTemplate): RoutePath {
  const isPlain =
    !template.quoted.includes(true) && same({ ...template, quoted: [] }, splitTemplate(template.source))
  return isPlain ? template.source : template
}

function memberRoutes({ $model, $operation, $members }: ApiMember): MemberRoutes[string] {
  if ($model) return resourceRoutes($model)
  return $operation ? operationRoute($operation) : mapValues($members!, memberRoutes)
}

function operationRoute(operation: Operation, more?: object): OperationRoute {
  const { kind, method, isRead, pagination, drops } = operation
  const dropped = (exact: boolean): RoutePath[] =>
    drops.filter((rule) => rule.exact === exact).map((rule) => pathOf(rule.template))
  const settings = settingsOf(operation.settings)
  const { method: asked, template } = destinationAt(routeOf(operation))
  const isOwn = asked === method && template.source === pathOf(operation.template)
  const facts = given({
    at: isOwn ? undefined : [asked, template.source],
    kind: kind === 'action' || kind === 'endpoint' ? undefined : kind,
    isRead: isRead === (method === 'GET') ? undefined : isRead,
    query: sign(operation.query),
    body: sign(operation.body),
    headers: mapValues(operation.headers ?? {}, () => true),
    paramStyle: operation.paramStyle && mapValues(operation.paramStyle, () => ({})),
    events: sign(operation.events),
    job: sign(operation.job),
    bodyFormat: takesUploads(operation) ? operation.bodyFormat : undefined,
    responseFormat: isDownloadable(operation) ? operation.responseFormat : undefined,
    settings: same(settings, {}) ? undefined : [settings],
    paged: sign(operation.paged),
    dropsExactly: dropped(true),
    drops: dropped(false),
    ...more,
  }) as RouteFacts
  const { sized, counted, maxSize, defaultSize } = pagination ?? {}
  const paging = given({
    sized: sign(sized),
    counted: sign(counted),
    maxSize,
    defaultSize,
    probe: sign(pagination && 'probe' in pagination),
  })
  const all = pagination ? { ...facts, pagination: paging as never } : facts
  return same(all, {}) ? [method, pathOf(operation.template)] : [method, pathOf(operation.template), all]
}

function resourceRoutes(resource: ResourceModel): MemberRoutes {
  const model = resource.entity.$entity
  const bodies = mapValues(resource.operations, (operation) => bodyOf(resource, operation))
  const shared = new Map<string, boolean>()
  for (const body of Object.values(bodies)) {
    for (const { name, schema } of body && body !== model ? body.writable : [])
      shared.set(
        name,
        shared.get(name) !== false &&
          model.fields.some((field) => field.name === name && field.schema === schema),
      )
  }
  const scopes = Object.entries(resource.config.scopes ?? {}).filter(
    ([, scope]) => typeof scope !== 'function',
  )
  const $resource = {
    id: model.id,
    item: toOutline(model, Object.values(bodies).includes(model), shared),
    ...given({ conditionalSaves: resource.conditionalSaves, scopes: tag(Object.fromEntries(scopes)) }),
  }
  const operations = mapValues(resource.operations, (operation, name) => {
    const body = bodies[name]
    const isBuiltIn = operation.kind !== 'action'
    return operationRoute(operation, {
      ...(body && {
        body: body === model ? 'item' : toOutline({ ...body, id: '', fields: body.writable }, true),
      }),
      response:
        isBuiltIn && operation.response ? (givesEntity(resource, operation) ? 'item' : 'other') : undefined,
    })
  })
  return { $resource, ...operations } as MemberRoutes
}

function bodyOf(resource: ResourceModel, { kind, body }: Operation): EntityModel | undefined {
  if (!body || (kind !== 'create' && kind !== 'update' && kind !== 'replace')) return undefined
  try {
    return entityOf(body) ?? writtenModel(resource, kind)
  } catch (error) {
    // Its fields cannot be listed, so it has no drafts with the definition either.
    if (error instanceof DefinitionError) return undefined
    throw error
  }
}

function addRelations(table: Record<string, Record<string, RelationRoute>>, resource: ResourceModel): void {
  const place = `${resource.api},${resource.name}`
  const relations = Object.values(resource.relations)
  if (place in table || relations.length === 0) return
  const own: Record<string, RelationRoute> = (table[place] = {})
  for (const { name, kind, via, optional, paths, target } of relations) {
    const other = target()
    own[name] = {
      name,
      kind,
      ...(typeof via === 'string' && { via }),
      optional,
      paths,
      to: [other.api, other.name],
    }
    addRelations(table, other)
  }
}
