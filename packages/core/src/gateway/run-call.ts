import { droppedPaths } from '../definition/drops.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Outcome, Runner } from '../definition/runner.ts'
import { isTimeLimit, type Settings } from '../definition/settings.ts'
import { callEvent } from '../http/call.ts'
import { Cancellation, followSignal, untilCancelled } from '../http/cancellation.ts'
import { invalidInput, locate } from '../http/errors.ts'
import { invalidateEvent } from '../http/events.ts'
import { mergeHeaders } from '../http/headers.ts'
import type { ApiRequest } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import { exchange, type GatewayCall } from './exchange.ts'
import type { GatewayClientOptions, GatewaySettings } from './gateway-options.ts'
import { readAnswer } from './read-answer.ts'
import { routeOf } from './route.ts'
import { OPERATION_HEADER } from './wire.ts'
import { hasValues, writeInput } from './write-input.ts'

export type Layer = GatewaySettings & Pick<Settings, 'defaultQuery'> & { signal?: AbortSignal | undefined }

/** The settings of the client, of each `$with` and of the call. The later wins. */
export type Layers = readonly [GatewayClientOptions & Layer, ...Layer[]]

const DEFAULT_TIMEOUT = 30_000

function latest<T, Key extends keyof T>(layers: readonly T[], key: Key): T[Key] | undefined {
  return layers.findLast((layer) => layer[key] !== undefined)?.[key]
}

/** Runs one operation through the gateway. */
export async function runCall(
  { api, events }: Runner,
  layers: Layers,
  operation: Operation,
  input: OperationInput,
): Promise<Outcome> {
  const [options] = layers
  const route = routeOf(operation)
  // A definition's settings are for the API. Only a longer time-out concerns the way to the gateway too.
  const defined = latest([api.settings, ...operation.settings], 'timeout') ?? DEFAULT_TIMEOUT
  const retry = latest<Layer, 'retry'>(layers, 'retry')
  const repeatable = operation.isRead || route.method === 'PUT' || route.method === 'DELETE'
  const call: GatewayCall = {
    options,
    events,
    cancellation: new Cancellation(),
    timeout: latest<Layer, 'timeout'>(layers, 'timeout') ?? (defined && Math.max(defined, DEFAULT_TIMEOUT)),
    attempts: repeatable && retry !== false ? (retry?.attempts ?? 3) : 1,
    attempt: 0,
    refused: 0,
  }
  const request: ApiRequest = {
    api: api.name,
    operation: operation.name,
    template: operation.template.source,
    method: route.method,
    url: options.url.replace(/\/$/, ''),
    headers: { accept: 'application/json' },
    body: input.body,
    bodyFormat: 'json',
  }
  if (route.method !== 'GET') request.headers[OPERATION_HEADER] = encodeURIComponent(operation.name)
  if (input.body !== undefined) request.headers['content-type'] = 'application/json'

  const start = performance.now()
  const signal = latest<Layer, 'signal'>(layers, 'signal')
  const release = signal && followSignal(signal, call.cancellation)
  let accepted = false
  try {
    request.url += await writeInput(operation, route, input)
    const response = await untilCancelled(applySettings(call, layers, request), call.cancellation)
    // Middleware may have answered a write by itself.
    accepted = response.ok
    return { data: readAnswer(operation, response), headers: response.headers }
  } catch (error) {
    locate(error, request)
    events.emit('error', { ...callEvent(request, call.attempt), error, duration: performance.now() - start })
    throw error
  } finally {
    release?.()
    const targets = accepted || call.attempt > call.refused ? droppedPaths(operation, input) : []
    if (targets.length > 0) events.emit('invalidate', invalidateEvent(targets))
  }
}

async function applySettings(
  call: GatewayCall,
  layers: readonly Layer[],
  request: ApiRequest,
): Promise<ApiResponse> {
  const auth = latest(layers, 'auth')
  if (auth && !auth.authenticate) throw invalidInput('auth', 'must be one authenticator on a gateway client')
  if (!isTimeLimit(call.timeout)) throw invalidInput('timeout', 'must be a positive number, or false')
  if (!(call.attempts >= 1)) throw invalidInput('retry', 'needs "attempts" of 1 or more')
  if (hasValues(latest(layers, 'defaultQuery'))) throw invalidInput('defaultQuery', 'cannot cross a gateway')
  let context = {}
  for (const layer of layers) {
    const headers = typeof layer.headers === 'function' ? await layer.headers() : layer.headers
    request.headers = mergeHeaders(request.headers, headers)
    context = { ...context, ...(typeof layer.context === 'function' ? layer.context() : layer.context) }
  }
  const send = async (final: ApiRequest): Promise<ApiResponse> => {
    const { api, operation } = request
    return exchange(call, final, auth ? await auth.authenticate({ ...context, api, operation }) : undefined)
  }
  return layers
    .flatMap((layer) => layer.middleware ?? [])
    .reduceRight<typeof send>(
      (next, middleware) => (current) => middleware(current, next),
      send,
    )(request)
}
