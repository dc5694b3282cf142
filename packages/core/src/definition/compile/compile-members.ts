import { assertDefinition, assertMemberName } from '../../errors/assert.ts'
import type { ApiMember, ApiMembers } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { defineLazily, mapLazily } from '../../util/data/lazily.ts'
import { mapValues } from '../../util/data/objects.ts'
import type { Endpoint } from '../routes/endpoint.ts'
import { invalidatesOf } from '../routes/group.ts'
import type { Namespace, NamespaceMember } from '../routes/namespace.ts'
import type { Resource, ResourceConfig } from '../routes/resource.ts'
import type { RouteOptions } from '../routes/route-options.ts'
import { compileOperation } from './compile-operation.ts'
import { assertIdentified, compileResource } from './compile-resource.ts'
import { endpointDrops } from './drop-rules.ts'

type Declared = Readonly<Record<string, NamespaceMember>>

/** What every member of an API inherits. */
interface Root extends RouteOptions {
  readonly name: string
}

/** Finds the mistakes of all members that are not deferred, and builds none of them. */
export function assertMembers(api: string, members: Declared, prefix: string = ''): void {
  for (const [key, member] of Object.entries(members)) {
    assertMemberName(key, api)
    if (typeof member !== 'function') assertMember(api, prefix + key, member)
  }
}

function assertMember(api: string, name: string, member: Endpoint | Resource | Namespace): void {
  const { $endpoint, $resource, $namespace } = (member ?? {}) as Partial<
    Omit<Endpoint, '$types'> & Omit<Resource, '$types'> & Omit<Namespace, '$types'>
  >
  if ($namespace) assertMembers(api, $namespace, `${name}.`)
  else if ($resource) assertIdentified($resource, `${api}.${name}`)
  else
    assertDefinition(
      $endpoint,
      api,
      `endpoint "${name}" must come from endpoint(), resource() or namespace()`,
    )
}

/** The handles of an API or a namespace, each built when it is first read. */
export function compileMembers(root: Root, members: Declared, prefix: string = ''): ApiMembers {
  return mapLazily(members, (given, key) => {
    const name = prefix + key
    const member = typeof given === 'function' ? given() : given
    if (member !== given) assertMember(root.name, name, member)
    if ('$resource' in member) return resourceHandle(root, name, member.$resource)
    if ('$endpoint' in member) return { $operation: compileEndpoint(root, name, member) }
    const $members = compileMembers(root, member.$namespace, `${name}.`)
    return withMembers({ $members }, $members)
  })
}

export function withMembers<T extends object>(handle: T, members: ApiMembers): T {
  for (const key of Object.keys(members)) defineLazily(handle, key, () => members[key])
  return handle
}

function resourceHandle(root: Root, name: string, config: ResourceConfig): ApiMember {
  const operations = compileResource(root.name, root, name, config)
  const conditionalSaves = config.conditionalSaves ?? root.conditionalSaves
  const $model = {
    api: root.name,
    name,
    entity: config.entity,
    config,
    conditionalSaves,
    operations,
    relations: {},
  }
  return { $model, ...mapValues(operations, ($operation) => ({ $operation })) }
}

function compileEndpoint(root: Root, name: string, endpoint: Endpoint): Operation {
  const { $endpoint: config, $groups: groups } = endpoint
  const operation = compileOperation({
    api: root.name,
    name,
    kind: 'endpoint',
    config,
    groups,
    apiOptions: root,
  })
  return { ...operation, drops: endpointDrops(operation, invalidatesOf(endpoint)) }
}

/** Every resource and endpoint at any depth. */
export function leavesOf(members: ApiMembers): ApiMember[] {
  return Object.values(members).flatMap((member) => (member.$members ? leavesOf(member.$members) : [member]))
}
