import { assertDefinition } from '../../errors/assert.ts'
import { mapValues } from '../../util/data/objects.ts'
import { untag } from '../../util/data/tagged-json.ts'
import type { ApiMember, ApiMembers, ResourceModel, Traits } from '../api-model.ts'
import {
  type ApiRoutes,
  type MemberRoutes,
  type OperationRoute,
  type ResourceFacts,
  ROUTES_VERSION,
} from './format.ts'
import { operationFrom } from './operation-route.ts'
import type { RouteTrait } from './traits.ts'

/**
 * Makes an API of the data that `restwright routes` writes. Only that command's output calls it.
 *
 * @example
 * export const blog: typeof definition.blog = defineRoutes({ version: 1, name: 'blog', members: {} })
 */
export function defineRoutes<Api>(
  { version, name: api, settings = {}, members, relations }: ApiRoutes,
  needed: readonly RouteTrait[] = [],
): Api {
  const traits = Object.assign({}, ...needed.map((trait) => trait.$traits)) as Traits
  assertDefinition(version === ROUTES_VERSION, api, 'run restwright routes again')

  function memberOf(routes: MemberRoutes[string], name: string): ApiMember {
    if (Array.isArray(routes))
      return { $operation: operationFrom(api, name, routes as unknown as OperationRoute) }
    const { $resource, ...own } = routes as MemberRoutes
    if (!$resource) {
      const $members: ApiMembers = mapValues(own, (member, key) =>
        memberOf(member, name ? `${name}.${key}` : key),
      )
      return { $members, ...$members }
    }
    const facts = $resource as ResourceFacts
    const operations = mapValues(own, (route, key) =>
      operationFrom(api, `${name}.${key}`, route as OperationRoute, name),
    )
    const $model = {
      api,
      name,
      facts,
      config: { scopes: untag(facts.scopes) },
      operations,
      relations: traits.relationsOf?.(relations, [api, name]) ?? {},
    } as unknown as ResourceModel
    return { $model, ...mapValues(operations, ($operation) => ({ $operation })) }
  }

  const { $members } = memberOf(members, '')
  return { $api: { name: api, settings, members: $members, isRoutes: true, traits }, ...$members } as Api
}
