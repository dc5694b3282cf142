import { droppedPaths } from '../definition/drops.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Outcome, Runner } from '../definition/runner.ts'
import { type Call, callEvent } from '../http/call.ts'
import { cancelAt, Cancellation, followSignal, untilCancelled } from '../http/cancellation.ts'
import { locate } from '../http/errors.ts'
import { invalidateEvent } from '../http/events.ts'
import type { PathTarget } from '../http/paths.ts'
import type { ApiRequest } from '../http/request.ts'
import { IDEMPOTENCY_HEADER, withIdempotencyKey } from '../retry/idempotency.ts'
import { callHandler } from './call-handler.ts'
import { checkCallLayer, contextOf, headersOf, latest, type Layer, type Layers } from './layers.ts'
import { readAnswer } from './read-answer.ts'
import { routeOf } from './route.ts'
import { OPERATION_HEADER } from './wire.ts'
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
  const deadline = latest<Layer, 'deadline'>(layers, 'deadline')
  const cancellation = new Cancellation()
  const call: Call = {
    path: '',
    context: () => contextOf(layers, api.name, operation.name),
    cancellation,
    deadline: start + (deadline || Infinity),
    transfer: {},
    credentials: undefined,
    attempt: 0,
    mayHaveChanged: false,
    onAccepted: undefined,
  }
  const own = layers.at(-1)!
  const release = own.signal && followSignal(own.signal, cancellation)
  const timer = deadline ? cancelAt(deadline, cancellation) : undefined
  let dropped: readonly PathTarget[] = []
  try {
    checkCallLayer(own)
    // Before the first wait, since the caller may go on to change its values.
    dropped = droppedPaths(operation, input)
    const fresh = (own.cache === false || own.cache?.refresh) && operation.isRead
    const wanted = input.include && own.wanted
    request.url += await writeInput(operation, route, { ...input, fresh: fresh || undefined, wanted })
    const key = own.idempotencyKey ?? latest([api.settings, ...operation.settings], 'idempotencyKey')
    const headers = await untilCancelled(headersOf(layers, request.headers), cancellation)
    request.headers = withIdempotencyKey(headers, IDEMPOTENCY_HEADER, !operation.isRead && key)
    const response = await untilCancelled(callHandler(runner, layers, operation)(request, call), cancellation)
    // Middleware may have answered a write by itself.
    call.mayHaveChanged ||= response.ok
    return { data: readAnswer(operation, response), headers: response.headers }
  } catch (error) {
    locate(error, request)
    events.emit('error', { ...callEvent(request, call.attempt), error, duration: performance.now() - start })
    throw error
  } finally {
    release?.()
    clearTimeout(timer)
    if (call.mayHaveChanged && dropped.length > 0) events.emit('invalidate', invalidateEvent(dropped))
  }
}
