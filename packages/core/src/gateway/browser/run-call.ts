import { boundsOf, type CallBounds } from '../../call/bounds.ts'
import { type Call, callEvent, createCall } from '../../call/call.ts'
import { invalidateEvent } from '../../call/events.ts'
import { locate } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import { droppedPaths } from '../../model/drops.ts'
import { declaredHeaders, isOpenHeader } from '../../model/input/parameters.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import type { PathTarget } from '../../paths/targets.ts'
import { IDEMPOTENCY_HEADER, withIdempotencyKey } from '../../retry/idempotency.ts'
import { untilCancelled } from '../../util/async/cancellation.ts'
import { discardStream } from '../../util/async/streams.ts'
import { routeOf } from '../protocol/route.ts'
import { OPERATION_HEADER } from '../protocol/wire.ts'
import { callHandler } from './call-handler.ts'
import { checkCallLayer, contextOf, headersOf, latest, type Layer, type Layers } from './layers.ts'
import { readAnswer } from './read-answer.ts'
import { writeInput } from './write-input.ts'

/** Runs one operation through the gateway. The last layer is the call's. */
export async function runCall(
  runner: Runner,
  layers: Layers,
  operation: Operation,
  input: OperationInput,
): Promise<Outcome> {
  const { api, events } = runner
  const route = routeOf(operation)
  const request: ApiRequest = {
    api: api.name,
    operation: operation.name,
    template: operation.template.source,
    method: route.method,
    url: layers[0].url.replace(/\/$/, ''),
    headers: { accept: 'application/json' },
    body: input.body,
    bodyFormat: 'json',
  }
  if (route.method !== 'GET') request.headers[OPERATION_HEADER] = encodeURIComponent(operation.name)
  if (input.body !== undefined) request.headers['content-type'] = 'application/json'

  const start = performance.now()
  const own = layers.at(-1)!
  const stream = Boolean(operation.events ?? operation.job)
  let body: unknown
  let bounds: CallBounds | undefined
  let call: Call | undefined
  let dropped: readonly PathTarget[] = []
  try {
    checkCallLayer(own)
    bounds = boundsOf(own.signal, latest<Layer, 'deadline'>(layers, 'deadline'))
    call = createCall('', () => contextOf(layers, api.name, operation.name), bounds, { stream })
    // Before the first wait, since the caller may go on to change its values.
    dropped = droppedPaths(operation, input)
    const fresh = (own.cache === false || own.cache?.refresh) && operation.isRead
    const wanted = input.include && own.wanted
    const given = await untilCancelled(headersOf(layers, {}), call.cancellation)
    const declared = Object.entries(declaredHeaders(operation.headers, given, input.headers)).filter(
      ([name]) => isOpenHeader(name),
    )
    const forApi = declared.length > 0 ? Object.fromEntries(declared) : undefined
    request.url += await writeInput(operation, route, {
      ...input,
      headers: forApi,
      fresh: fresh || undefined,
      wanted,
    })
    const key = own.idempotencyKey ?? latest([api.settings, ...operation.settings], 'idempotencyKey')
    for (const [name] of declared) delete given[name]
    const headers = { ...request.headers, ...given }
    request.headers = withIdempotencyKey(headers, IDEMPOTENCY_HEADER, !operation.isRead && key)
    const response = await callHandler(runner, layers, operation)(request, call)
    // Middleware may have answered a write by itself.
    call.mayHaveChanged ||= response.ok
    body = response.body
    let data = readAnswer(operation, response)
    if (stream && response.data === undefined) {
      // Loaded on first use, so that other pages go without.
      const { readStream } = await import('./read-stream.ts')
      const { onProgress } = input
      data = await readStream(response, {
        operation,
        request,
        events,
        dropped,
        signal: own.signal,
        bounds,
        onProgress,
      })
    }
    return { data, headers: response.headers }
  } catch (error) {
    discardStream(body)
    locate(error, request)
    events.emit('error', {
      ...callEvent(request, call?.attempt ?? 0),
      error,
      duration: performance.now() - start,
    })
    throw error
  } finally {
    bounds?.release()
    if (call?.mayHaveChanged && dropped.length > 0) events.emit('invalidate', invalidateEvent(dropped))
  }
}
