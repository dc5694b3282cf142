import { assertDefinition } from '../../errors/assert.ts'
import { CRUD, type CrudName, type Operation } from '../../model/operation.ts'
import type { Endpoint, EndpointConfig } from '../routes/endpoint.ts'
import { invalidatesOf } from '../routes/group.ts'
import type { ResourceConfig } from '../routes/resource.ts'
import type { RouteOptions } from '../routes/route-options.ts'
import { compileOperation } from './compile-operation.ts'
import { resourceDrops } from './drop-rules.ts'

const METHODS = { list: 'GET', get: 'GET', create: 'POST', update: 'PATCH', replace: 'PUT', delete: 'DELETE' }

/** A resource's operations by their short names. An action takes the place of a built-in of the same name. */
export function compileResource(
  api: string,
  apiOptions: RouteOptions,
  name: string,
  config: ResourceConfig,
): Record<string, Operation> {
  const resource = { name, options: config, entity: config.entity }
  const compile = (
    key: string,
    kind: Operation['kind'],
    endpoint: Endpoint,
  ): [string, Operation, Endpoint] => {
    const { $endpoint: config, $groups: groups } = endpoint
    return [
      key,
      compileOperation({ api, name: `${name}.${key}`, kind, config, groups, apiOptions, resource }),
      endpoint,
    ]
  }
  const offered = config.only ?? CRUD
  const builtIns = CRUD.map((kind) => compile(kind, kind, { $endpoint: builtInEndpoint(config, kind) }))
  const actions = Object.entries(config.actions ?? {}).map(([key, action]) => compile(key, 'action', action))
  // Even a route that `only` leaves out says where the resource's data lives.
  const all = [...builtIns, ...actions].map(([, operation]) => operation)

  return Object.fromEntries(
    [...builtIns.filter(([kind]) => offered.includes(kind as CrudName)), ...actions].map(
      ([key, operation, endpoint]) => {
        const invalidates = [...(config.invalidates ?? []), ...invalidatesOf(endpoint)]
        return [key, { ...operation, drops: resourceDrops(operation, all, invalidates) }]
      },
    ),
  )
}

function builtInEndpoint(config: ResourceConfig, kind: CrudName): EndpointConfig {
  const { entity, path } = config
  const route = config.routes?.[kind]
  const onItem = kind !== 'list' && kind !== 'create'
  // An API that ends the collection's path with a slash ends its items' paths with one too.
  const itemPath = config.itemPath ?? path.replace(/(\/?)(\?.*)?$/, '/{id}$1$2')
  const ownPath = route?.path ?? (onItem ? itemPath : path)
  const parentHasIdName = path.includes(`{${entity.$entity.id}}`)
  return {
    ...route,
    method: route?.method ?? METHODS[kind],
    path: onItem && !parentHasIdName ? ownPath.replaceAll(`{${entity.$entity.id}}`, '{id}') : ownPath,
    query: route?.query ?? (kind === 'list' ? config.query : undefined),
    pagination: kind === 'list' ? (route?.pagination ?? config.pagination) : undefined,
    body: kind === 'create' || kind === 'update' || kind === 'replace' ? (route?.body ?? entity) : undefined,
    response: route?.response ?? (kind === 'delete' ? undefined : entity),
  }
}

export function assertIdentified(config: ResourceConfig, place: string): void {
  const { id, fields } = config.entity.$entity
  const hasId = fields.some((field) => field.name === id)
  const needsId = (config.only ?? CRUD).some((kind) => kind !== 'list' && kind !== 'create')
  assertDefinition(hasId || !needsId, place, `its entity has no field "${id}"; name the identifier with "id"`)
}
