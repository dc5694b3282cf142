import { credentialsStage } from '../../auth/stage.ts'
import { afterAccepted } from '../../call/after-accepted.ts'
import type { CallContext } from '../../call/authenticator.ts'
import { boundsOf, type CallBounds } from '../../call/bounds.ts'
import { type Call, callEvent, createCall, type Handler } from '../../call/call.ts'
import type { RetryOptions } from '../../call/retry-options.ts'
import { invalidInput, locate, markSent, TimeoutError } from '../../errors/errors.ts'
import { readRetryAfter } from '../../http/headers.ts'
import { needs } from '../../model/features.ts'
import type { Operation } from '../../model/operation.ts'
import type { Outcome, Runner } from '../../model/runner.ts'
import { assertCallSetting, assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import { attemptStage } from '../../pipeline/send/attempt.ts'
import { middlewareStage } from '../../pipeline/send/middleware.ts'
import { IDEMPOTENCY_HEADER, withIdempotencyKey } from '../../retry/idempotency.ts'
import { retryStage } from '../../retry/stage.ts'
import { untilCancelled } from '../../util/async/cancellation.ts'
import { ignore } from '../../util/async/maybe-promise.ts'
import { GATEWAY_RULES } from './gateway-options.ts'
import { DEFAULT_TIMEOUT, headersOf, latest, type Layer, type Layers, timeoutOf } from './layers.ts'
import type { CallParts, GatewayCall } from './parts.ts'
import { readAnswer } from './read-answer.ts'
import { prepare } from './run-call.ts'
import { stagedExchange } from './staged-exchange.ts'

/** The server has retried whatever it answers with, and may still be at work on a call that timed out. */
const CONNECTION_ERRORS_ONLY: RetryOptions = {
  statuses: [],
  when: ({ error }) => (error instanceof TimeoutError ? false : undefined),
}

/** The stages of one call: middleware, credentials, retry and the exchange itself. */
function callHandler({ api, events }: Runner, layers: Layers, operation: Operation): Handler {
  const timeout = timeoutOf(api, layers, operation)
  const auth = latest<Layer, 'auth'>(layers, 'auth')

  let handler = attemptStage(stagedExchange(layers[0], events), timeout)
  if (latest<Layer, 'retry'>(layers, 'retry') !== false) {
    const retry = Object.assign(
      {},
      CONNECTION_ERRORS_ONLY,
      ...layers.map((layer) => layer.retry),
    ) as RetryOptions
    const { isRead } = operation
    const policy = {
      ...retry,
      isRead,
      idempotencyHeader: IDEMPOTENCY_HEADER,
      longestRetryAfter: DEFAULT_TIMEOUT,
    }
    handler = retryStage(handler, policy, events)
  }
  if (auth) handler = credentialsStage(handler, auth, timeout)
  return middlewareStage(
    handler,
    layers.flatMap((layer) => layer.middleware ?? []),
  )
}

export const stagedParts: Pick<CallParts, 'checkSettings' | 'carry'> = {
  checkSettings: (settings, api, ownKeys) => assertOptions(settings, GATEWAY_RULES, api, ownKeys),
  carry,
}

/** A call with stages, bounds and events. Only such a call can hold files or a stream. */
async function carry(outer: GatewayCall): Promise<Outcome> {
  const { runner, layers, operation, input, request } = outer
  const { api, events, parts } = runner
  const own = layers.at(-1)!
  const start = performance.now()
  let call: Call | undefined
  let bounds: CallBounds | undefined
  let body: ReadableStream | undefined
  try {
    const stream = Boolean(operation.events ?? operation.job)
    const readStream = stream && needs(parts.readStream, 'streams', 'its answer is a stream')
    checkCallLayer(own)
    bounds = boundsOf(own.signal, latest<Layer, 'deadline'>(layers, 'deadline'))
    const transfer = { stream, isFile: own.$file }
    outer.state = call = createCall('', () => contextOf(layers, api.name, operation.name), bounds, transfer)
    const { cancellation } = call
    await prepare(outer, async () => {
      const headers = await untilCancelled(headersOf(layers), cancellation)
      const packing = input.body !== undefined && parts.packUpload?.(request, operation)
      if (packing) await untilCancelled(packing, cancellation)
      return headers
    })
    const key = own.idempotencyKey ?? latest([api.settings, ...operation.settings], 'idempotencyKey')
    request.headers = withIdempotencyKey(request.headers, IDEMPOTENCY_HEADER, !operation.isRead && key)
    const response = await callHandler(runner, layers, operation)(request, call)
    // Middleware may have answered a write by itself.
    call.mayHaveChanged ||= response.ok
    if (own.$file && response.ok) return response
    body = response.body
    const outcome = readAnswer(outer, response, readRetryAfter)
    if (!readStream || response.data !== undefined) return outcome
    return { ...outcome, data: await readStream(response, outer, bounds) }
  } catch (thrown) {
    const error = operation.job && !operation.isRead && call?.carriedOut ? afterAccepted(thrown) : thrown
    body?.cancel().catch(ignore)
    // After one request, the error knows: the gateway may have said that it sent nothing to the API.
    if (call?.sent !== 1) markSent(error, Boolean(call?.sent))
    locate(error, request)
    events.emit('error', {
      ...callEvent(request, call?.attempt ?? 0),
      error,
      duration: performance.now() - start,
    })
    throw error
  } finally {
    bounds?.release()
  }
}

/** A call has the types of a direct client's, so a setting that would have no effect here is refused. */
function checkCallLayer(layer: Layer): void {
  for (const [key, value] of Object.entries(layer)) {
    if (value === undefined || key === 'idempotencyKey' || key === 'onProgress') continue
    if (key === 'cache' && Object.keys(value ?? {}).every((name) => name === 'refresh')) continue
    if (Object.hasOwn(GATEWAY_RULES, key)) assertCallSetting(key, value, GATEWAY_RULES)
    else if (Object.hasOwn(SETTING_RULES, key) || key.endsWith('Progress')) {
      throw invalidInput(key, 'cannot cross a gateway')
    }
  }
}

function contextOf(layers: readonly Layer[], api: string, operation: string): CallContext {
  const values = layers.map(({ context }) => (typeof context === 'function' ? context() : context))
  return Object.assign({}, ...values, { api, operation }) as CallContext
}
