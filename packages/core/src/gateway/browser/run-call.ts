import { locateAt } from '../../errors/errors.ts'
import type { HeaderMap } from '../../http/headers.ts'
import type { ApiRequest } from '../../http/request.ts'
import { droppedBy } from '../../model/drops.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { headerCodeOf } from '../../model/routes/traits.ts'
import type { Outcome } from '../../model/runner.ts'
import { fillTemplate } from '../../paths/path-template.ts'
import { OPERATION_HEADER, toWireParams } from '../protocol/wire.ts'
import { hideSecrets } from './hide-secrets.ts'
import type { Layers } from './layers.ts'
import type { GatewayCall, GatewayRunner } from './parts.ts'
import { addressOf } from './write-input.ts'

/** Runs one operation through the gateway. The last layer is the call's. */
export async function runCall(
  runner: GatewayRunner,
  layers: Layers,
  operation: Operation,
  input: OperationInput,
): Promise<Outcome> {
  const { api, parts } = runner
  const destination =
    parts.destinationOf?.(operation, layers) ?? operation.destination ?? api.traits.destinationOf!(operation)
  const request: ApiRequest = {
    api: api.name,
    operation: operation.name,
    template: operation.template.source,
    method: destination.method,
    url: runner.url.replace(/\/$/, ''),
    headers: { accept: 'application/json' },
    body: input.body,
    bodyFormat: 'json',
  }
  if (destination.method !== 'GET') request.headers[OPERATION_HEADER] = encodeURIComponent(operation.name)
  if (input.body !== undefined) request.headers['content-type'] = 'application/json'

  const call: GatewayCall = { runner, layers, operation, input, destination, request, dropped: [], state: {} }
  try {
    return await parts.carry(call)
  } catch (error) {
    // To leave out the query takes less code than to find the secrets in it.
    throw locateAt(error, request, (url) => hideSecrets(url, call).replace(/(\/\/)[^/?]*@|\?.*/g, '$1'))
  } finally {
    if (call.state.mayHaveChanged && call.dropped.length > 0) void runner.invalidate(call.dropped)
  }
}

/** Gives a call's request its address and its headers. */
export async function prepare(
  call: GatewayCall,
  headersOf: (layers: Layers) => Promise<HeaderMap>,
): Promise<void> {
  const { runner, layers, operation, input, destination, request } = call
  const { cache, wanted } = layers.at(-1)!
  // Before the first wait, since the caller may go on to change its values.
  call.dropped = droppedBy(operation, input, runner.api.traits.spanningTargets)
  const headers = await headersOf(layers)
  const sent = {
    ...input,
    headers: headerCodeOf(runner.api, operation)?.takeForApi(operation, headers, input.headers),
    fresh: ((cache === false || cache?.refresh) && operation.isRead) || undefined,
    wanted: input.include && wanted,
  }
  const params = toWireParams(operation, input.params)
  fillTemplate(operation.template, params)
  await runner.parts.checkInput?.(call, sent)
  request.url += addressOf(destination, { ...sent, params })
  request.headers = { ...request.headers, ...headers }
}
