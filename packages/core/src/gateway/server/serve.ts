import type { Operation } from '../../definition/operation.ts'
import type { Runner, RunOptions } from '../../definition/runner.ts'
import { invalidInput } from '../../http/errors.ts'
import { factsOf, holderOf, ITEM_HEADER } from '../../http/item-facts.ts'
import { IDEMPOTENCY_HEADER } from '../../retry/idempotency.ts'
import { OPERATION_HEADER, toWireBody } from '../wire.ts'
import { failure, type GatewayAnswer, NO_STORE } from './failure.ts'
import { originOf } from './live-origin.ts'
import { type GatewayRequest, isJsonRequest, readInput } from './read-input.ts'
import type { ServedRoute } from './route-table.ts'

/** Answers one request with the server's runner. What that throws, `failureOf` turns into an answer. */
export async function serve(
  runner: Runner,
  route: ServedRoute,
  request: GatewayRequest,
  options: RunOptions,
): Promise<GatewayAnswer> {
  const { operation } = route
  const name = encodeURIComponent(operation.name)
  if ((request.headers[OPERATION_HEADER] ?? name) !== name) return failure(404)
  if (!isJsonRequest(route, request)) return failure(415)
  const { fresh, wanted, ...input } = readInput(route, request)
  if (wanted !== undefined && !(Number.isSafeInteger(wanted) && wanted >= 0)) {
    throw invalidInput('wanted', 'must be a whole number')
  }
  if (route.reachesSibling(input.params)) return failure(404)

  const idempotencyKey = request.headers[IDEMPOTENCY_HEADER]?.toString()
  const allow = (included: Operation): void => {
    if (!route.mayInclude(included)) throw invalidInput('include', 'needs an operation that is not exposed')
  }
  const origin = originOf(request)
  const outcome = await runner.run(operation, input, {
    ...options,
    ...(fresh && { cache: { refresh: true } }),
    wanted,
    idempotencyKey,
    origin,
    untrusted: true,
    allow,
  })
  const { data } = outcome
  const headers: Record<string, string> = { ...NO_STORE, [OPERATION_HEADER]: name }
  const facts = factsOf(holderOf(outcome))
  if (facts) headers[ITEM_HEADER] = encodeURIComponent(JSON.stringify(facts))
  // A write with no `response` schema declares nothing for the browser to see.
  if (data === undefined || !(operation.response || operation.isRead))
    return { status: 204, headers, body: undefined }
  return { status: operation.kind === 'create' ? 201 : 200, headers, body: toWireBody(data) }
}
