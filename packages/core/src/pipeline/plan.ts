import { credentialsStage } from '../auth/stage.ts'
import { SECURITY } from '../call/security.ts'
import { DefinitionError } from '../errors/errors.ts'
import { mergeHeaders } from '../http/headers.ts'
import type { Operation } from '../model/operation.ts'
import type { ClientSettings } from '../model/settings/call-options.ts'
import { HOST } from '../plugins/host.ts'
import { retryStage } from '../retry/stage.ts'
import { type BaseUrl, parseBaseUrl, relativeTarget } from './request/address.ts'
import { repeatableStage } from './response/repeatable.ts'
import { attemptStage } from './send/attempt.ts'
import { createExchange } from './send/exchange.ts'
import { middlewareStage, normalised } from './send/middleware.ts'
import type { Shared } from './setup/client-state.ts'
import type { Plan } from './setup/operation-plan.ts'
import { type Resolved, resolveSettings } from './setup/resolve-settings.ts'

export function createPlan(
  client: Shared,
  operation: Operation,
  derived: readonly ClientSettings[],
  call?: ClientSettings,
): Plan {
  const settings = resolveSettings(client, operation, derived, call)
  const log = settings.log === false ? undefined : client.log
  const shared = log ? { ...client, events: log.events } : client
  const { cache, authenticator, middleware, profile, timeout, contexts, retry, throttle, limits } = settings

  if (operation.deprecated) log?.deprecated(operation)

  let handler = attemptStage(createExchange(shared, operation, settings), timeout)
  if (shared.telemetry) handler = shared.telemetry.$stage(handler)
  if (log) handler = log.stage(handler)
  if (throttle?.[0]) handler = throttle[0].$stage(handler, throttle, shared, limits.retryAfter)
  if (retry !== false) {
    const { isRead } = operation
    const { idempotencyHeader } = settings
    const policy = { ...retry, isRead, idempotencyHeader, longestRetryAfter: limits.retryAfter }
    handler = retryStage(handler, policy, shared.events)
  }
  if (operation.isRead && cache?.ttl) {
    const dependsOn = operation.dependsOn?.map(
      (path) => relativeTarget(shared.base, { path, exact: false }).path,
    )
    handler = shared.cache.stage(handler, { ...cache, ttl: cache.ttl, profile, timeout, dependsOn })
  }
  if (authenticator) handler = credentialsStage(handler, authenticator, timeout)
  if (middleware?.length) handler = middlewareStage(handler, middleware, normalised)
  if (operation.isRead && cache?.staleWhileRevalidate) handler = repeatableStage(handler, () => plan)

  const names = { api: operation.api, operation: operation.name, [HOST]: () => shared.host }
  if (operation.security) Object.assign(names, { [SECURITY]: operation.security })
  const context: Plan['context'] = (own) => {
    const values = { ...names }
    for (const source of [...contexts, own])
      Object.assign(values, typeof source === 'function' ? source() : source)
    return values
  }
  const plan: Plan = {
    shared,
    operation,
    settings,
    base: baseOf(shared, settings.base),
    headers: { accept: acceptOf(operation, settings), ...settings.headers },
    accepted: call?.headers && mergeHeaders({}, call.headers).accept,
    context,
    handler,
  }
  return plan
}

function baseOf({ base, bases }: Shared, name: string | undefined): BaseUrl {
  if (name === undefined) return base
  if (Object.hasOwn(bases, name)) return bases[name]!
  if (/^\.\.?\//.test(name)) return parseBaseUrl(`${base.prefix}/${name}?${base.search}`, '"base"')
  throw new DefinitionError(`the client's "baseUrls" has no "${name}"`)
}

function acceptOf({ responseFormat, response, events }: Operation, { codecs = [] }: Resolved): string {
  if (events) return 'text/event-stream, application/x-ndjson, application/json;q=0.9, */*;q=0.8'
  if (typeof responseFormat === 'object') return responseFormat.contentType
  if (responseFormat) return responseFormat === 'json' ? 'application/json' : '*/*'
  const own = codecs.filter((codec) => 'decode' in codec).map(({ contentType }) => `, ${contentType};q=0.9`)
  return `application/json${own.join('')}${response ? '' : ', */*;q=0.8'}`
}
