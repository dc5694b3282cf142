import { factsOf, holderOf, ITEM_HEADER } from '../../call/item-facts.ts'
import { invalidInput } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { Outcome, Runner, RunOptions } from '../../model/runner.ts'
import { IDEMPOTENCY_HEADER } from '../../retry/idempotency.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { OUTLINE_HEADER, outlineOf } from '../protocol/outline.ts'
import { OPERATION_HEADER, toWireBody } from '../protocol/wire.ts'
import { assertAllowed, type Authorize, authorizeRoute, Refusal } from './authorize.ts'
import { failure, type GatewayAnswer, NO_STORE } from './failure.ts'
import { assertIncludeDepth } from './limits.ts'
import { originOf } from './live/origin.ts'
import { type GatewayRequest, isJsonRequest, readInput } from './read-input.ts'
import type { ServedRoute } from './route-table.ts'
import { serveStream } from './stream.ts'

interface ServeOptions {
  /** Aborts when the browser hangs up. */
  readonly signal?: AbortSignal | undefined
  readonly authorize?: Authorize | undefined
}

/** Answers one request with the server's runner, as that request's own call. `failureOf` answers for what it throws. */
export async function serve(
  runner: Runner,
  route: ServedRoute,
  request: GatewayRequest,
  { signal, authorize }: ServeOptions,
): Promise<GatewayAnswer> {
  const { operation } = route
  const name = encodeURIComponent(operation.name)
  if ((request.headers[OPERATION_HEADER] ?? name) !== name) return failure(404)
  if (!isJsonRequest(route, request)) return failure(415)
  const { fresh, wanted, ...input } = readInput(route, request)
  if (wanted !== undefined && !isWhole(wanted, 0)) {
    throw invalidInput('wanted', 'must be a whole number')
  }
  if (route.reachesSibling(input.params)) return failure(404)
  assertIncludeDepth(input, route.includeDepth)

  const allow: RunOptions['allow'] = (included, itsInput) => {
    if (!route.mayInclude(included))
      throw invalidInput('include', 'needs an operation that is not exposed to it')
    return authorize && itsInput && assertAllowed(authorize, included, itsInput, true)
  }
  try {
    if (authorize) await authorizeRoute(authorize, runner.api, operation, input)
    const options: RunOptions = {
      ...(fresh && { cache: { refresh: true } }),
      // A write goes on without its browser: cut off, its outcome would be unknown.
      signal: operation.isRead ? signal : undefined,
      context: { request },
      wanted,
      idempotencyKey: request.headers[IDEMPOTENCY_HEADER]?.toString(),
      origin: originOf(request),
      untrusted: true,
      allow,
    }
    if (operation.events ?? operation.job) return await serveStream(runner, operation, input, options, signal)
    return success(operation, await runner.run(operation, input, options))
  } catch (error) {
    if (error instanceof Refusal) return failure(403)
    throw error
  }
}

function success(operation: Operation, outcome: Outcome): GatewayAnswer {
  const { data } = outcome
  const headers: Record<string, string> = {
    ...NO_STORE,
    [OPERATION_HEADER]: encodeURIComponent(operation.name),
  }
  // The items of a page all have the same facts.
  const first = operation.paged && (data as Page<object> | undefined)?.items[0]
  const facts = factsOf(first || holderOf(outcome))
  if (facts) headers[ITEM_HEADER] = encodeURIComponent(JSON.stringify(facts))
  // A write with no `response` schema declares nothing for the browser to see.
  if (data === undefined || !(operation.response || operation.isRead))
    return { status: 204, headers, body: undefined }
  const body = toWireBody(data)
  headers[OUTLINE_HEADER] = outlineOf(body)
  return { status: operation.kind === 'create' ? 201 : 200, headers, body }
}
