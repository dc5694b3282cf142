import type { CallContext } from '../../call/authenticator.ts'
import { invalidInput } from '../../errors/errors.ts'
import { type HeaderMap, mergeHeaders } from '../../http/headers.ts'
import type { RunOptions } from '../../model/runner.ts'
import { assertCallSetting, SETTING_RULES } from '../../model/settings/rules.ts'
import { GATEWAY_RULES, type GatewayClientOptions, type GatewaySettings } from './gateway-options.ts'

export type Layer = GatewaySettings & Pick<RunOptions, 'signal' | 'idempotencyKey' | 'cache' | 'wanted'>

/** The settings of the client, of each `$with` and of the call. The later wins. */
export type Layers = readonly [GatewayClientOptions & Layer, ...Layer[]]

export function latest<T, Key extends keyof T>(layers: readonly T[], key: Key): T[Key] | undefined {
  return layers.findLast((layer) => layer[key] !== undefined)?.[key]
}

/** A call has the types of a direct client's, so a setting that would have no effect here is refused. */
export function checkCallLayer(layer: Layer): void {
  for (const [key, value] of Object.entries(layer)) {
    if (value === undefined || key === 'idempotencyKey' || key === 'onProgress') continue
    if (key === 'cache' && Object.keys(value ?? {}).every((name) => name === 'refresh')) continue
    if (Object.hasOwn(GATEWAY_RULES, key)) assertCallSetting(key, value, GATEWAY_RULES)
    else if (Object.hasOwn(SETTING_RULES, key) || key.endsWith('Progress')) {
      throw invalidInput(key, 'cannot cross a gateway')
    }
  }
}

export async function headersOf(layers: readonly Layer[], base: HeaderMap): Promise<HeaderMap> {
  let merged = base
  for (const { headers } of layers)
    merged = mergeHeaders(merged, typeof headers === 'function' ? await headers() : headers)
  return merged
}

export function contextOf(layers: readonly Layer[], api: string, operation: string): CallContext {
  const values = layers.map(({ context }) => (typeof context === 'function' ? context() : context))
  return Object.assign({}, ...values, { api, operation }) as CallContext
}
