import { credentialsStage } from '../../auth/stage.ts'
import type { CallContext } from '../../call/authenticator.ts'
import { boundsOf } from '../../call/bounds.ts'
import { callEvent, createCall, type Handler } from '../../call/call.ts'
import type { RetryOptions } from '../../call/retry-options.ts'
import { invalidInput, TimeoutError } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { assertCallSetting, assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import { attemptStage } from '../../pipeline/send/attempt.ts'
import { middlewareStage } from '../../pipeline/send/middleware.ts'
import { IDEMPOTENCY_HEADER, withIdempotencyKey } from '../../retry/idempotency.ts'
import { retryStage } from '../../retry/stage.ts'
import { untilCancelled } from '../../util/async/cancellation.ts'
import { GATEWAY_RULES } from './gateway-options.ts'
import { DEFAULT_TIMEOUT, latest, type Layer, type Layers, timeoutOf } from './layers.ts'
import type { CallParts, Passage } from './parts.ts'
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

export const stagedParts: Pick<CallParts, 'checkSettings' | 'openPassage' | 'watchCall'> = {
  checkSettings: (settings, api, ownKeys) => assertOptions(settings, GATEWAY_RULES, api, ownKeys),
  openPassage,
  watchCall({ events }, request) {
    const start = performance.now()
    return (error, call) =>
      events.emit('error', {
        ...callEvent(request, call?.attempt ?? 0),
        error,
        duration: performance.now() - start,
      })
  },
}

function openPassage(runner: Runner, layers: Layers, operation: Operation): Passage {
  const { api } = runner
  const own = layers.at(-1)!
  checkCallLayer(own)
  const bounds = boundsOf(own.signal, latest<Layer, 'deadline'>(layers, 'deadline'))
  const stream = Boolean(operation.events ?? operation.job)
  const transfer = { stream, isFile: own.$file }
  const call = createCall('', () => contextOf(layers, api.name, operation.name), bounds, transfer)
  return {
    call,
    bounds,
    within: (work) => untilCancelled(work, call.cancellation),
    send(request) {
      const key = own.idempotencyKey ?? latest([api.settings, ...operation.settings], 'idempotencyKey')
      request.headers = withIdempotencyKey(request.headers, IDEMPOTENCY_HEADER, !operation.isRead && key)
      return callHandler(runner, layers, operation)(request, call)
    },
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
