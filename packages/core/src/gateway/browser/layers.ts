import { type HeaderMap, mergeHeaders } from '../../http/headers.ts'
import type { ApiModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import type { RunOptions } from '../../model/runner.ts'
import type { GatewayClientOptions, GatewaySettings } from './gateway-options.ts'

export type Layer = GatewaySettings &
  Pick<RunOptions, 'signal' | 'idempotencyKey' | 'cache' | 'wanted'> & {
    /** Set by `download`. */
    $file?: boolean
  }

/** The settings of the client, of each `$with` and of the call. The later wins. */
export type Layers = readonly [GatewayClientOptions & Layer, ...Layer[]]

export function latest<T, Key extends keyof T>(layers: readonly T[], key: Key): T[Key] | undefined {
  return layers.findLast((layer) => layer[key] !== undefined)?.[key]
}

export const DEFAULT_TIMEOUT = 30_000

/** A definition's settings are for the API. Only a longer time-out concerns the way to the gateway too. */
export function timeoutOf(api: ApiModel, layers: Layers, operation: Operation): number | false {
  const defined = latest([api.settings, ...operation.settings], 'timeout') ?? DEFAULT_TIMEOUT
  return latest<Layer, 'timeout'>(layers, 'timeout') ?? (defined && Math.max(defined, DEFAULT_TIMEOUT))
}

export async function headersOf(layers: readonly Layer[]): Promise<HeaderMap> {
  let merged = {}
  for (const { headers } of layers)
    merged = mergeHeaders(merged, typeof headers === 'function' ? await headers() : headers)
  return merged
}
