import { assertDefinition } from '../../errors/assert.ts'
import type { ApiMember, ApiMembers, ApiModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import { ALL_TRAITS } from '../../model/routes/traits.ts'
import type { Settings } from '../../model/settings/settings.ts'
import { defineLazily, mapLazily } from '../../util/data/lazily.ts'
import { assertMembers, compileMembers, leavesOf, withMembers } from '../compile/compile-members.ts'
import { pickSettings } from '../compile/compile-operation.ts'
import type { NamespaceMember } from '../routes/namespace.ts'
import type { Resource } from '../routes/resource.ts'
import type { Envelope, RouteOptions } from '../routes/route-options.ts'
import type { Api } from './api.ts'
import type { CheckRelations } from './include-types.ts'
import { attachRelations, type RelationDefinitions } from './relation-definitions.ts'

interface ApiConfig<Resources, Endpoints, Relations = {}>
  extends Settings, Envelope, Pick<RouteOptions, 'dialect' | 'defaults' | 'errors' | 'description'> {
  /** Tells this API from others in cache keys, query keys and injection tokens. */
  name: string
  resources?: Resources
  /** Endpoints and namespaces. */
  endpoints?: Endpoints
  /** By resource, and then by the name that `include` takes. */
  relations?: Relations & NoInfer<CheckRelations<Resources, Relations>>
}

/**
 * Describes an API. The result holds no base URL and no secret, so a browser can import it.
 *
 * @example
 * export const blog = defineApi({
 *   name: 'blog',
 *   resources: { posts: resource({ path: '/posts', entity: Post }) },
 *   endpoints: { stats: endpoint({ method: 'GET', path: '/stats', response: Stats }) },
 * })
 */
export function defineApi<
  Resources extends Record<string, Resource> = {},
  Endpoints extends Record<string, NamespaceMember> = {},
  Relations extends RelationDefinitions = {},
>(
  config: ApiConfig<Resources, Endpoints, Relations>,
): Api<NoInfer<Resources>, NoInfer<Endpoints>, NoInfer<Relations>> {
  const api = config?.name
  assertDefinition(typeof api === 'string' && api !== '', 'defineApi()', '"name" is missing')
  assertOptions(config, SETTING_RULES, api, [
    'name',
    'resources',
    'endpoints',
    'relations',
    'unwrap',
    'wrap',
    'dialect',
    'defaults',
    'errors',
    'description',
  ])

  const { resources = {} as Resources, endpoints = {} as Endpoints, relations = {} } = config
  for (const [name, resource] of Object.entries(resources)) {
    assertDefinition(resource?.$resource, api, `resource "${name}" must come from resource()`)
    assertDefinition(!Object.hasOwn(endpoints, name), api, `"${name}" is both a resource and an endpoint`)
  }
  const declared = { ...resources, ...endpoints }
  assertMembers(api, declared)
  const members = compileMembers(config, declared)
  attachRelations(
    api,
    mapLazily(resources, (_, name) => members[name]!.$model!),
    relations,
  )
  return withMembers(
    { $api: modelOfApi(api, pickSettings(config), members), $config: config },
    members,
  ) as never
}

function modelOfApi(name: string, settings: Settings, members: ApiMembers): ApiModel {
  const byName = <T extends { name: string }>(
    pick: (member: ApiMember) => T | undefined,
  ): Record<string, T> =>
    Object.fromEntries(
      leavesOf(members).flatMap((member) => (pick(member) ? [[pick(member)!.name, pick(member)!]] : [])),
    )
  const model = { name, settings, members, traits: ALL_TRAITS } as ApiModel
  defineLazily(model, 'resources', () => byName((member) => member.$model))
  defineLazily(model, 'endpoints', () => byName((member) => member.$operation))
  return defineLazily(model, 'operations', () => {
    const records = [...Object.values(model.resources).map(({ operations }) => operations), model.endpoints]
    return new Map(records.flatMap(Object.values<Operation>).map((operation) => [operation.name, operation]))
  })
}
