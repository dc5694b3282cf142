import { assertDefinition } from '../../errors/assert.ts'
import { mapValues } from '../../util/data/objects.ts'
import { assertRoute } from './check-route.ts'
import type { Endpoint } from './endpoint.ts'
import type { RouteOptions } from './route-options.ts'

/**
 * Gives several endpoints, or actions, the same options. An endpoint's own options win.
 *
 * @example
 * defineApi({ name: 'files', endpoints: { ...group({ base: 'uploads', timeout: 600_000 }, { upload, resume }) } })
 */
export function group<Endpoints extends Record<string, Endpoint>>(
  options: RouteOptions,
  endpoints: Endpoints,
): Endpoints {
  assertRoute(options, [], 'group()')
  return mapValues(endpoints, (endpoint, name) => {
    assertDefinition(endpoint?.$endpoint, 'group()', `"${name}" must come from endpoint()`)
    return { ...endpoint, $groups: [options, ...(endpoint.$groups ?? [])] }
  }) as unknown as Endpoints
}

export function invalidatesOf({ $endpoint, $groups = [] }: Endpoint): string[] {
  return [...$groups, $endpoint].flatMap((options) => options.invalidates ?? [])
}
