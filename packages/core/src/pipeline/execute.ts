import type { CachedCall } from '../cache/policy.ts'
import { boundsOf, type CallBounds } from '../call/bounds.ts'
import { type Call, callEvent, createCall } from '../call/call.ts'
import { invalidateEvent } from '../call/events.ts'
import { decodeLeniently } from '../codecs/decode-body.ts'
import { locate, markSent } from '../errors/errors.ts'
import type { ApiRequest } from '../http/request.ts'
import { type ApiResponse, createResponse } from '../http/response.ts'
import { droppedPaths } from '../model/drops.ts'
import type { OperationInput } from '../model/operation.ts'
import type { RunOptions } from '../model/runner.ts'
import { withOwnPageSize } from '../pagination/page-size.ts'
import { resumeInput } from '../pagination/page-token.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { Cancellation } from '../util/async/cancellation.ts'
import { ignore, isPromise } from '../util/async/maybe-promise.ts'
import { discardStream, holdStream } from '../util/async/streams.ts'
import { isPastEnd } from './pages/end.ts'
import { openPaging } from './pages/position.ts'
import { detourAfter } from './pages/read-page.ts'
import { relativePath, relativeTarget } from './request/address.ts'
import { buildRequest } from './request/build-request.ts'
import { failureOf, isFailure } from './response/read-failure.ts'
import { pageReader, readResult } from './response/read-result.ts'
import type { SendOptions } from './setup/client-options.ts'
import type { Shared } from './setup/client-state.ts'
import type { Plan } from './setup/operation-plan.ts'

export type ExecuteOptions = RunOptions &
  SendOptions & {
    /** In place of `signal`, for a gateway's plain read: a real signal is costly to make. */
    $hangUp?: Cancellation | undefined
    /** Told of a cache entry that alone decides the result. With `true`, the caller has that result, and it is not read. */
    $knows?: (entry: object) => boolean
    /** Told of the call that opened a stream of events, whose errors must not quote that call's secrets. */
    $opened?: (request: ApiRequest, call: Call) => void
  }

/** Runs one call from its input to its invalidation. */
export async function execute(
  plan: Plan,
  given: OperationInput,
  options: ExecuteOptions,
): Promise<ApiResponse> {
  const { operation, shared, settings } = plan
  const startedAt = shared.events.has('error') ? performance.now() : undefined
  let bounds: CallBounds | undefined
  let dropped: readonly PathTarget[] | undefined
  let request: ApiRequest | undefined
  let call: CachedCall | undefined
  try {
    shared.inFlight.enter()
    holdStream(given.body)
    bounds = boundsFor(options, settings.deadline)
    const input = resumeInput(operation, withOwnPageSize(operation, given))
    // Before the first wait, since the caller may go on to change its values.
    if (!operation.isRead) dropped = droppedPaths(operation, input)
    const paging = operation.pagination && openPaging(plan, input, options.untrusted)
    const building = buildRequest(plan, input, options, paging)
    const built = isPromise(building) ? await building : building
    request = built.request
    if (bounds.cancellation?.cancelled) throw bounds.cancellation.reason
    if (built.isEmpty) return Object.assign(createResponse([]), { data: { items: [], total: 0 } })
    // A link may lead to another path, which no write would drop.
    const path = relativePath(plan.base, paging?.token?.link ? paging.address : request.url)
    const { context } = options
    call = createCall(path, context ? () => plan.context(context) : plan.context, bounds, options)
    if (paging) call.read = pageReader(plan, input, paging, request.url)
    const response = await plan.handler(request, call)
    // Its body is not the operation's result.
    if (response.isRedirect && settings.redirect === 'manual') return response
    if (isFailure(plan, response)) {
      if (options.throwOnError !== false) {
        await response.body?.cancel()
        if (paging) paging.detour = detourAfter(plan, input, paging, response)
        if (paging?.detour) return detour(plan, input, options, paging.detour, call)
        if (paging && isPastEnd(paging, response))
          return Object.assign(createResponse([]), { data: { items: [] } })
        throw await failureOf(plan, request, call, response)
      }
      response.data = await decodeLeniently(response, operation.responseFormat, settings.codecs ?? [])
      return response
    }
    // Middleware may have answered a write by itself.
    call.mayHaveChanged = true
    if (operation.events) {
      options.$opened?.(request, call)
      return response
    }
    if (call.hit && !call.read && !settings.middleware?.length && options.$knows?.(call.hit)) return response
    const reading = call.read ? call.read(response, call) : readResult(plan, response)
    response.data = isPromise(reading) ? await reading : reading
    if (call.onAccepted) await call.onAccepted()
    return paging?.detour ? detour(plan, input, options, paging.detour, call) : response
  } catch (error) {
    discardStream(given.body)
    call?.release?.()
    const site = request ?? definitionSite(plan)
    markSent(error, Boolean(call?.sent))
    locate(error, site)
    if (startedAt !== undefined) {
      const duration = performance.now() - startedAt
      shared.events.emit('error', { ...callEvent(site, call?.attempt ?? 0), error, duration })
    }
    throw error
  } finally {
    bounds?.release()
    if (dropped && call?.mayHaveChanged) await invalidate(shared, dropped, options.origin)
    shared.inFlight.leave()
  }
}

/** Runs a call again for another page. It is not awaited in `execute`, which would report its failure twice. */
function detour(
  plan: Plan,
  input: OperationInput,
  options: ExecuteOptions,
  after: string,
  call: CachedCall,
): Promise<ApiResponse> {
  call.release?.()
  return execute(plan, { ...input, page: undefined, after }, options)
}

function boundsFor({ signal, $hangUp }: ExecuteOptions, deadline: number | false | undefined): CallBounds {
  if ($hangUp && !deadline) return { cancellation: $hangUp, endsAt: Infinity, release: ignore }
  return boundsOf(signal ?? $hangUp?.signal, deadline)
}

/** Where a call was headed that failed before it had a URL. */
export function definitionSite({
  operation,
  base,
}: Pick<Plan, 'operation' | 'base'>): Omit<ApiRequest, 'headers' | 'body' | 'bodyFormat'> {
  const template = operation.template.source
  const url = /^(\w+:)?\/\//.test(template) ? template : `${base.prefix}/${template.replace(/^\//, '')}`
  return { api: operation.api, operation: operation.name, method: operation.method, template, url }
}

/** Listeners hear of it only after the store has, so that what they fetch is fresh. */
export async function invalidate(
  shared: Shared,
  targets: readonly PathTarget[],
  origin?: string,
): Promise<void> {
  if (targets.length === 0) return
  await shared.cache.invalidate(targets.map((target) => relativeTarget(shared.base, target)))
  shared.events.emit('invalidate', invalidateEvent(targets, origin))
  if (shared.peers) await shared.peers.publish(targets, origin)
}
