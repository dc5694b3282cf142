import { invalidateEvent } from '../../call/events.ts'
import { locate } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import { droppedPaths } from '../../model/drops.ts'
import { needs } from '../../model/features.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { headerCodeOf } from '../../model/routes/traits.ts'
import type { Outcome } from '../../model/runner.ts'
import type { PathTarget } from '../../paths/targets.ts'
import { ignore } from '../../util/async/maybe-promise.ts'
import { routeOf } from '../protocol/route.ts'
import { OPERATION_HEADER } from '../protocol/wire.ts'
import { headersOf, type Layers } from './layers.ts'
import type { GatewayRunner, Passage } from './parts.ts'
import { readAnswer } from './read-answer.ts'
import { writeInput } from './write-input.ts'

/** Runs one operation through the gateway. The last layer is the call's. */
export async function runCall(
  runner: GatewayRunner,
  layers: Layers,
  operation: Operation,
  input: OperationInput,
): Promise<Outcome> {
  const { api, events, parts } = runner
  const own = layers.at(-1)!
  const route = parts.routeOf?.(operation, own) ?? routeOf(operation)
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

  const onError = parts.watchCall?.(runner, request)
  let body: ReadableStream | undefined
  let passage: Passage | undefined
  let dropped: readonly PathTarget[] = []
  try {
    const readStream =
      (operation.events ?? operation.job) && needs(parts.readStream, 'streams', 'its answer is a stream')
    passage = parts.openPassage(runner, layers, operation)
    // Before the first wait, since the caller may go on to change its values.
    dropped = droppedPaths(operation, input)
    const fresh = (own.cache === false || own.cache?.refresh) && operation.isRead
    const wanted = input.include && own.wanted
    const given = await (passage.within?.(headersOf(layers)) ?? headersOf(layers))
    const forApi = headerCodeOf(api, operation)?.takeForApi(operation, given, input.headers)
    const packing = input.body !== undefined && parts.packUpload?.(request, operation)
    if (packing) await (passage.within?.(packing) ?? packing)
    request.url += await writeInput(
      operation,
      route,
      {
        ...input,
        // A file by itself needs no schema.
        body: operation.body || request.body === input.body ? input.body : undefined,
        headers: forApi,
        fresh: fresh || undefined,
        wanted,
      },
      parts.checkInput,
    )
    request.headers = { ...request.headers, ...given }
    const response = await passage.send(request)
    // Middleware may have answered a write by itself.
    passage.call.mayHaveChanged ||= response.ok
    if (own.$file && response.ok) return response
    body = response.body
    let data = readAnswer(operation, response, parts)
    if (readStream && response.data === undefined) {
      const { onProgress } = input
      data = await readStream(response, {
        operation,
        request,
        events,
        dropped,
        signal: own.signal,
        bounds: passage.bounds!,
        onProgress,
      })
    }
    return { data, headers: response.headers }
  } catch (error) {
    body?.cancel().catch(ignore)
    locate(error, request)
    onError?.(error, passage?.call)
    throw error
  } finally {
    passage?.bounds?.release()
    if (passage?.call.mayHaveChanged && dropped.length > 0)
      events.emit('invalidate', invalidateEvent(dropped))
  }
}
