import { credentialsStage } from '../auth/stage.ts'
import type { ClientSettings } from '../definition/call-options.ts'
import type { Operation } from '../definition/operation.ts'
import type { CallContext } from '../http/authenticator.ts'
import type { Handler } from '../http/call.ts'
import type { HeaderMap } from '../http/headers.ts'
import { attemptStage } from './attempt.ts'
import { middlewareStage } from './middleware.ts'
import { type Resolved, resolveSettings } from './resolve-settings.ts'
import type { Shared } from './shared.ts'

/** The pipeline of one operation, put together once with only the stages that it uses. */
export interface Plan {
  readonly shared: Shared
  readonly operation: Operation
  readonly settings: Resolved
  readonly headers: HeaderMap
  readonly context: () => CallContext
  readonly handler: Handler
}

export function createPlan(
  shared: Shared,
  operation: Operation,
  derived: readonly ClientSettings[],
  call?: ClientSettings,
): Plan {
  const settings = resolveSettings(shared, operation, derived, call)
  const { cache, authenticator, middleware, profile, timeout, contexts } = settings

  let handler = attemptStage(shared, settings)
  if (operation.isRead && cache?.ttl) {
    handler = shared.cache.stage(handler, { ttl: cache.ttl, scope: cache.scope, profile, timeout })
  }
  if (authenticator) handler = credentialsStage(handler, authenticator, timeout)
  if (middleware?.length) handler = middlewareStage(handler, middleware)

  const names = { api: operation.api, operation: operation.name }
  const context = (): CallContext => {
    const values = { ...names }
    for (const source of contexts) Object.assign(values, typeof source === 'function' ? source() : source)
    return values
  }
  return {
    shared,
    operation,
    settings,
    headers: { accept: acceptOf(operation), ...settings.headers },
    context,
    handler,
  }
}

function acceptOf({ responseFormat, response }: Operation): string {
  if (typeof responseFormat === 'object') return responseFormat.contentType
  if (responseFormat === 'json' || (!responseFormat && response)) return 'application/json'
  return responseFormat ? '*/*' : 'application/json, */*;q=0.8'
}
