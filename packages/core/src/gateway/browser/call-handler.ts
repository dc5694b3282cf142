import { credentialsStage } from '../../auth/stage.ts'
import type { Handler } from '../../call/call.ts'
import type { RetryOptions } from '../../call/retry-options.ts'
import { TimeoutError } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { attemptStage } from '../../pipeline/send/attempt.ts'
import { middlewareStage } from '../../pipeline/send/middleware.ts'
import { IDEMPOTENCY_HEADER } from '../../retry/idempotency.ts'
import { retryStage } from '../../retry/stage.ts'
import { gatewayExchange } from './exchange.ts'
import { latest, type Layer, type Layers } from './layers.ts'

const DEFAULT_TIMEOUT = 30_000

/** The server has retried whatever it answers with, and may still be at work on a call that timed out. */
const CONNECTION_ERRORS_ONLY: RetryOptions = {
  statuses: [],
  when: ({ error }) => (error instanceof TimeoutError ? false : undefined),
}

/** The stages of one call: middleware, credentials, retry and the exchange itself. */
export function callHandler({ api, events }: Runner, layers: Layers, operation: Operation): Handler {
  // A definition's settings are for the API. Only a longer time-out concerns the way to the gateway too.
  const defined = latest([api.settings, ...operation.settings], 'timeout') ?? DEFAULT_TIMEOUT
  const timeout =
    latest<Layer, 'timeout'>(layers, 'timeout') ?? (defined && Math.max(defined, DEFAULT_TIMEOUT))
  const auth = latest<Layer, 'auth'>(layers, 'auth')

  let handler = attemptStage(gatewayExchange(layers[0], events), timeout)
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
