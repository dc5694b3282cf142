import type { AnyApi } from '../../definition/api/handles.ts'
import type { GatewayClientOptions } from '../../gateway/browser/gateway-options.ts'
import { createGatewayRunner } from '../../gateway/browser/gateway-runner.ts'
import type { CallParts } from '../../gateway/browser/parts.ts'
import { plainParts } from '../../gateway/browser/plain-passage.ts'
import { assertSameRoute } from '../../gateway/browser/stale-routes.ts'
import { needs } from '../../model/features.ts'
import { bindClient } from '../bind-client.ts'
import type { GatewayClient } from '../create-gateway-client.ts'
import type { MethodParts } from '../methods.ts'

/** Something that a lite client can do once it is imported, such as `live`. */
export interface Feature {
  /** @internal */
  readonly $parts: object
}

export interface LiteClientOptions extends GatewayClientOptions {
  /** What the client can do beyond plain calls. `live` among them is on, unless the option `live` is `false`. */
  features?: readonly Feature[]
}

function lacking(feature: string, methods: string): () => object {
  return () =>
    Object.fromEntries(methods.split(' ').map((name) => [name, () => needs(undefined, feature, name)]))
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
  const parts = Object.assign(
    {
      ...plainParts,
      checkAnswer: assertSameRoute,
      queries: lacking(
        'queries',
        'where orderBy include limit scope filter first firstOrFail exists count chunk related',
      ),
      drafts: lacking('drafts', 'edit draft upsert'),
      walks: lacking('walks', 'all iterate pages'),
    },
    ...features.map((feature) => feature.$parts),
  ) as CallParts & MethodParts
  return bindClient(
    createGatewayRunner(routes, { live: 'goLive' in parts, ...options }, parts),
    parts,
  ) as GatewayClient<A>
}
