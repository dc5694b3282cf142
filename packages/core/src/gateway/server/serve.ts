import { invalidInput } from '../../errors/errors.ts'
import type { Runner } from '../../model/runner.ts'
import type { ExecuteOptions } from '../../pipeline/execute.ts'
import { IDEMPOTENCY_HEADER } from '../../retry/idempotency.ts'
import type { Cancellation } from '../../util/async/cancellation.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { OPERATION_HEADER } from '../protocol/wire.ts'
import { assertAllowed, type Authorize, authorizeRoute } from './authorize.ts'
import { failure, type GatewayAnswer, NO_FILES, Refusal, type SendStream } from './failure.ts'
import { serveDownload } from './files/download.ts'
import { Spool } from './files/spool.ts'
import { readUpload } from './files/upload.ts'
import { assertIncludeDepth } from './limits.ts'
import { originOf } from './live/origin.ts'
import { planOf } from './plan-of.ts'
import { bodyKindOf, type IncomingBody, readJson } from './read-body.ts'
import { type GatewayRequest, readInput } from './read-input.ts'
import { reusing } from './reuse.ts'
import type { ServedRoute } from './route-table.ts'
import { serveStream } from './stream.ts'
import { success } from './success.ts'

/** What a framework knows of a request, beside its head. */
export interface Visit {
  /** The framework's own request, which each call has as `context.request`. */
  readonly incoming: unknown
  readonly body: () => IncomingBody
  /** Cancelled when the browser hangs up. */
  readonly hangUp: Cancellation
  readonly authorize: Authorize | undefined
}

/** Answers one request with the server's runner, as that request's own call. `failureOf` answers for what it throws. */
export async function serve(
  runner: Runner,
  route: ServedRoute,
  request: GatewayRequest,
  visit: Visit,
): Promise<GatewayAnswer> {
  const { operation, wireName } = route
  const { authorize, hangUp } = visit
  if ((request.headers[OPERATION_HEADER] ?? wireName) !== wireName) return failure(404)
  if (route.isDownload && !route.takesFiles) return failure(404, NO_FILES)
  let spool: Spool | undefined
  const handOver = (answer: GatewayAnswer): GatewayAnswer => {
    // A job's first request is complete by now.
    if (!spool || !answer.stream || operation.job) return answer
    const stream = clearingAfter(answer.stream, spool, hangUp)
    spool = undefined
    return { ...answer, stream }
  }
  try {
    const kind = route.method === 'GET' ? undefined : bodyKindOf(route, request)
    const { input, fresh, wanted } = readInput(route, request)
    if (wanted !== undefined && !isWhole(wanted, 0)) throw invalidInput('wanted', 'must be a whole number')
    if (route.reachesSibling(input.params)) return failure(404)
    if (input.include !== undefined) assertIncludeDepth(input, route.includeDepth)
    if (kind === 'upload') {
      const timeout = planOf(runner, operation)?.settings.timeout ?? false
      input.body = await readUpload(route, visit.body(), (spool = new Spool()), timeout)
    } else if (operation.body) input.body = await readJson(route, request, visit.body())
    if (authorize) await authorizeRoute(authorize, runner.api, operation, input)

    const options = optionsFor(route, request, visit)
    options.wanted = wanted
    if (fresh) options.cache = { refresh: true }
    if (route.isDownload) return handOver(await serveDownload(runner, route, request, input, options, hangUp))
    if (operation.events ?? operation.job)
      return handOver(await serveStream(runner, operation, input, options, hangUp))
    // A write goes on without its browser: cut off, its outcome would be unknown.
    if (operation.isRead && input.include !== undefined) options.signal = hangUp.signal
    else if (operation.isRead) options.$hangUp = hangUp
    const answerOf = route.known && input.include === undefined ? reusing(route.known, options) : success
    return answerOf(route, await runner.run(operation, input, options))
  } catch (error) {
    if (error instanceof Refusal) return error.answer
    throw error
  } finally {
    if (spool) await spool.clear()
  }
}

/** An API may start its response before it has read the files, so they are kept until the stream ends. */
function clearingAfter(stream: SendStream, spool: Spool, hangUp: Cancellation): SendStream {
  // A host that does not start the stream cancels `hangUp`.
  const release = hangUp.onCancel(() => void spool.clear())
  return (sink, describe) =>
    stream(sink, describe).finally(() => {
      release()
      return spool.clear()
    })
}

function optionsFor(
  route: ServedRoute,
  request: GatewayRequest,
  { incoming, authorize }: Visit,
): ExecuteOptions {
  return {
    context: { request: incoming },
    idempotencyKey: request.headers[IDEMPOTENCY_HEADER]?.toString(),
    origin: originOf(request),
    untrusted: true,
    allow(included, input) {
      if (!route.mayInclude(included))
        throw invalidInput('include', 'needs an operation that is not exposed to it')
      return authorize && input && assertAllowed(authorize, included, input, true)
    },
  }
}
