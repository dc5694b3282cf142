import { Emitter, invalidateEvent } from '../../call/events.ts'
import type { AnyApi } from '../../definition/api/handles.ts'
import { needs } from '../../model/features.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { Layer, Layers } from './layers.ts'
import type { CallParts, GatewayRunner } from './parts.ts'
import { runCall } from './run-call.ts'

/** A runner on plain `fetch`. It holds no cache: the server has one, and React Query another. */
export function createGatewayRunner<Parts extends CallParts>(
  definition: AnyApi,
  options: GatewayClientOptions,
  parts: Parts,
): GatewayRunner<Parts> {
  const api = definition.$api
  const check = (settings: Layer, ownKeys: readonly string[] = []): Layer => {
    parts.checkSettings(settings, api.name, ownKeys)
    return settings
  }
  check(options, ['url', 'name', 'credentials', 'fetch', 'live'])
  const { url, name } = options
  parts.checkUrl?.(url, api.name)

  const events = new Emitter()
  const inFlight = new Set<Promise<unknown>>()
  const create = (layers: Layers): GatewayRunner<Parts> => {
    const runner: GatewayRunner<Parts> = {
      parts,
      url,
      api,
      name,
      events,
      run(operation, input, callOptions) {
        const outcome = runCall(runner, [...layers, callOptions as Layer], operation, input)
        inFlight.add(outcome)
        return outcome.finally(() => inFlight.delete(outcome))
      },
      invalidate: async (targets) => events.emit('invalidate', invalidateEvent(targets)),
      derive: (settings) => create([...layers, check(settings as Layer)]),
      async close() {
        if (layers.length > 1) return
        live?.close()
        parts.close?.(runner)
        await Promise.allSettled(inFlight)
      },
    }
    return runner
  }
  const root = create([options])
  const live = options.live ? needs(parts.goLive, 'live', api.name)(root, options) : undefined
  return live ? create([{ ...options, fetch: live.fetch }]) : root
}
