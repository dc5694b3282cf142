import type { AnyApi } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { GatewayClientOptions } from '../../gateway/browser/gateway-options.ts'
import { createGatewayRunner } from '../../gateway/browser/gateway-runner.ts'
import type { CallParts } from '../../gateway/browser/parts.ts'
import { plainParts } from '../../gateway/browser/plain-passage.ts'
import type { Runner } from '../../model/runner.ts'
import { mapValues } from '../../util/data/objects.ts'
import { bind } from '../binding.ts'
import type { GatewayClient } from '../create-gateway-client.ts'
import { bindMember, commonMethods, type MethodChecks } from '../members.ts'
import type { MethodParts } from '../methods.ts'
import { checkParts } from './checks.ts'

/** Something that a lite client can do once it is imported, such as `live`. */
export interface Feature {
  /** @internal */
  readonly $parts: object
}

/** The options of the lite `createGatewayClient`. */
export interface LiteClientOptions extends GatewayClientOptions {
  /** What the client can do beyond plain calls. `live` among them is on, unless the option `live` is `false`. */
  features?: readonly Feature[]
}

/**
 * Makes a gateway client from the module that `restwright routes` wrote. The server makes every check.
 *
 * @example
 * const client = createGatewayClient(blog, { url: '/api/blog', features: [live] })
 */
export function createGatewayClient<A extends AnyApi>(
  routes: A,
  { features = [], ...options }: LiteClientOptions,
): GatewayClient<A> {
  assertDefinition(routes?.$api?.isRoutes, 'createGatewayClient()', 'expected routes; run restwright routes')
  const parts = Object.assign(
    { ...plainParts, ...checkParts() },
    ...features.map((feature) => feature.$parts),
  ) as CallParts & MethodParts & MethodChecks
  const create = (runner: Runner): object => {
    const members = bindMember(runner, { $members: runner.api.members }, parts, mapValues)
    return bind({ ...members, ...commonMethods(runner, create, parts) }, { runner })
  }
  return create(
    createGatewayRunner(routes, { live: 'goLive' in parts, ...options }, parts),
  ) as GatewayClient<A>
}
