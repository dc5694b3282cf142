import type { AnyApi } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'

type All<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & All<Rest> : unknown

/**
 * Joins the routes of some of one API's namespaces, so that a page holds no others.
 *
 * @example
 * const client = createGatewayClient(mergeRoutes(issuesApi, pullsApi), { url: '/api/github' })
 */
export function mergeRoutes<Parts extends [AnyApi, ...AnyApi[]]>(...parts: Parts): All<Parts> {
  const { $api } = parts[0]
  const isOfOneApi = parts.every((part) => part.$api.isRoutes && part.$api.name === $api.name)
  assertDefinition(isOfOneApi, 'mergeRoutes()', 'expected routes of one API')
  const members = Object.assign({}, ...parts.map((part) => part.$api.members)) as object
  const traits = Object.assign({}, ...parts.map((part) => part.$api.traits)) as object
  return { $api: { ...$api, members, traits }, ...members } as All<Parts>
}
