import type { AnyApi } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { Runner } from '../../model/runner.ts'
import { mapValues } from '../../util/data/objects.ts'
import { bind } from '../binding.ts'
import type { GatewayClient } from '../create-gateway-client.ts'
import { type LiteClientOptions, presetRunner } from '../gateway-preset.ts'
import { bindMember, commonMethods } from '../members.ts'
import { litePreset } from './lite-preset.ts'

/**
 * Makes a gateway client with only the features that you list. It takes the module that `restwright routes` wrote in
 * place of the definition, so a page holds no schema. The server validates every input.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', features: [live] })
 */
export function createGatewayClient<A extends AnyApi>(
  routes: A,
  options: LiteClientOptions,
): GatewayClient<A> {
  assertDefinition(routes?.$api?.isRoutes, 'createGatewayClient()', 'expected routes; run restwright routes')
  const root = presetRunner(routes, options, litePreset())
  const create = (runner: Runner): object => {
    const members = bindMember(runner, { $members: runner.api.members }, root.parts, mapValues)
    return bind({ ...members, ...commonMethods(runner, create, root.parts) }, { runner })
  }
  return create(root) as GatewayClient<A>
}
