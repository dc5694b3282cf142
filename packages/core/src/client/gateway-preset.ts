import type { AnyApi } from '../definition/api/handles.ts'
import type { GatewayClientOptions } from '../gateway/browser/gateway-options.ts'
import { createGatewayRunner } from '../gateway/browser/gateway-runner.ts'
import type { CallParts, GatewayRunner } from '../gateway/browser/parts.ts'
import type { MethodChecks } from './members.ts'
import type { MethodParts } from './methods.ts'

/** Something that a gateway client can do once it is imported, such as `live`. */
export interface Feature {
  /** @internal */
  readonly $parts: object
}

/** The options of `createGatewayClient`, with the features to add. */
export interface LiteClientOptions extends GatewayClientOptions {
  /** What the client can do beyond its defaults. `live` among them is on, unless the option `live` is `false`. */
  features?: readonly Feature[]
}

/** The code that a gateway client has without any `features`. */
export type Preset = CallParts & MethodParts & MethodChecks

/** The runner of every gateway client. The lite and the full one differ in their `preset`. */
export function presetRunner(
  api: AnyApi,
  { features = [], ...options }: LiteClientOptions,
  preset: Preset,
): GatewayRunner<Preset> {
  const added = Object.assign({}, ...features.map((feature) => feature.$parts)) as Partial<Preset>
  return createGatewayRunner(api, { live: 'goLive' in added, ...options }, { ...preset, ...added })
}
