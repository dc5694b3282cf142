import { assertDefinition, assertMemberName } from '../../errors/assert.ts'
import type { ApiModel, ResourceModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import type { Settings } from '../../model/settings/settings.ts'
import { mapValues } from '../../util/data/objects.ts'
import { compileOperation, pickSettings } from '../compile/compile-operation.ts'
import { compileResource } from '../compile/compile-resource.ts'
import { endpointDrops } from '../compile/drop-rules.ts'
import type { Endpoint } from '../routes/endpoint.ts'
import { invalidatesOf } from '../routes/group.ts'
import type { Resource } from '../routes/resource.ts'
import type { Envelope, RouteOptions } from '../routes/route-options.ts'
import type { Api } from './api.ts'
import type { ApiOperation } from './handles.ts'
import type { CheckRelations } from './include-types.ts'
import { attachRelations, type RelationDefinitions } from './relation-definitions.ts'

interface ApiConfig<Resources, Endpoints, Relations = {}>
  extends Settings, Envelope, Pick<RouteOptions, 'dialect' | 'defaults'> {
  /** Tells this API from others in cache keys, query keys and injection tokens. */
  name: string
  resources?: Resources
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
  Endpoints extends Record<string, Endpoint> = {},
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
  ])

  const resources = mapValues<Resource, ResourceModel>(config.resources ?? {}, (resource, name) => {
    assertMemberName(name, api)
    assertDefinition(resource?.$resource, api, `resource "${name}" must come from resource()`)
    const operations = compileResource(api, config, name, resource.$resource)
    return {
      api,
      name,
      entity: resource.$resource.entity,
      config: resource.$resource,
      conditionalSaves: resource.$resource.conditionalSaves ?? config.conditionalSaves,
      operations,
      relations: {},
    }
  })
  attachRelations(api, resources, config.relations ?? {})
  const endpoints = mapValues<Endpoint, Operation>(config.endpoints ?? {}, (endpoint, name) => {
    assertMemberName(name, api)
    assertDefinition(endpoint?.$endpoint, api, `endpoint "${name}" must come from endpoint()`)
    assertDefinition(!(name in resources), api, `"${name}" is both a resource and an endpoint`)
    const operation = compileOperation({
      api,
      name,
      kind: 'endpoint',
      config: endpoint.$endpoint,
      groups: endpoint.$groups,
      apiOptions: config,
    })
    return { ...operation, drops: endpointDrops(operation, invalidatesOf(endpoint)) }
  })

  const all = [...Object.values(resources).map((model) => model.operations), endpoints].flatMap(
    Object.values<Operation>,
  )
  const operations = new Map(all.map((operation) => [operation.name, operation]))
  const toHandle = ($operation: Operation): ApiOperation => ({ $operation })
  return {
    $api: { name: api, settings: pickSettings(config), resources, endpoints, operations } satisfies ApiModel,
    ...mapValues(resources, ($model) => ({ $model, ...mapValues($model.operations, toHandle) })),
    ...mapValues(endpoints, toHandle),
  } as never
}
