import type { AnyApi } from '../../../definition/api/handles.ts'
import { assertDefinition, assertKnownKeys } from '../../../errors/assert.ts'
import { invalidInput, RestwrightError } from '../../../errors/errors.ts'
import { unmapped } from '../../../http/mapped-errors.ts'
import type { Runner } from '../../../model/runner.ts'
import type { Cancellation } from '../../../util/async/cancellation.ts'
import { LIVE_OPERATION, LIVE_PATH } from '../../protocol/live-wire.ts'
import { ROUTE_HEADER } from '../../protocol/route-mark.ts'
import type { WireError } from '../../protocol/wire.ts'
import type { GatewayCall } from '../authorize.ts'
import { failure, failureOf, type GatewayAnswer, HUNG_UP, type StreamSink } from '../failure.ts'
import { wasForwarded } from '../forward-bearer.ts'
import { type Disclose, discloser } from '../live/access.ts'
import { captureContext } from '../live/async-context.ts'
import { assertLivePathFree, LIVE_HEADERS, LiveFeed } from '../live/feed.ts'
import { liveNarrowing } from '../live/narrowing.ts'
import { type LiveSettings, liveSettings } from '../live/options.ts'
import { originOf } from '../live/origin.ts'
import type { IncomingBody } from '../read-body.ts'
import type { GatewayRequest } from '../read-input.ts'
import { textOf } from '../reuse.ts'
import { revalidate } from '../revalidate.ts'
import { EXPOSURE_KEYS, routeTable } from '../route-table.ts'
import { serve } from '../serve.ts'
import type { GatewayHandlerOptions } from './options.ts'
import { createRouter } from './router.ts'

/** One request, as a handler has taken it apart. */
export interface Arrival<Incoming> extends Omit<GatewayRequest, 'params'> {
  readonly method: string
  readonly incoming: Incoming
  readonly body: () => IncomingBody
  readonly hangUp: Cancellation
}

/** An answer that needs only to be written. */
export interface Reply {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly text?: string | undefined
  readonly stream?: (sink: StreamSink) => void
}

/** What a framework does for a gateway, for the handlers, which have none: routing, JSON, errors and shutdown. */
export class GatewayHost<Incoming extends object> {
  readonly #runner: Runner
  readonly #options: GatewayHandlerOptions<AnyApi, Incoming>
  readonly #basePath: string
  readonly #match: ReturnType<typeof createRouter>
  readonly #live: (LiveSettings & { readonly feed: LiveFeed }) | undefined
  readonly #open = new Set<StreamSink>()
  #isClosed = false

  constructor(runner: Runner, options: GatewayHandlerOptions<AnyApi, Incoming>) {
    const place = `${runner.api.name} gateway`
    assertKnownKeys(options, [...EXPOSURE_KEYS, 'basePath', 'authorize', 'live', 'onError'], place)
    const { basePath = '/', live } = options
    const isPath = typeof basePath === 'string' && /^\/(?!\/)[^?#*]*$/.test(basePath)
    assertDefinition(isPath, place, '"basePath" must be a path such as /api/blog')
    for (const name of ['authorize', 'onError'] as const) {
      const isUsable = options[name] === undefined || typeof options[name] === 'function'
      assertDefinition(isUsable, place, `"${name}" must be a function`)
    }
    const definition = { $api: runner.api } as AnyApi
    const routes = routeTable(definition, options)
    this.#runner = runner
    this.#options = options
    this.#basePath = new URL(basePath, 'http://host').pathname.replace(/\/$/, '')
    this.#match = createRouter(routes)
    if (!live) return
    assertLivePathFree(routes, place)
    const settings = liveSettings(live, place)
    this.#live = { ...settings, feed: new LiveFeed(runner, liveNarrowing(definition, options)) }
  }

  /** The part of a URL's path that is below `basePath`, if it lies there. */
  pathIn(url: string): string | undefined {
    const end = url.indexOf('?')
    const rest = url.slice(this.#basePath.length, end === -1 ? undefined : end)
    return url.startsWith(this.#basePath) && (rest === '' || rest[0] === '/') ? rest : undefined
  }

  /** Rejects with an error that is not Restwright's, such as one of `authorize`, for the framework to answer. */
  async reply(arrival: Arrival<Incoming>): Promise<Reply> {
    const { url, headers, incoming, hangUp, body } = arrival
    const method = arrival.method === 'HEAD' ? 'GET' : arrival.method
    const path = this.pathIn(url)
    if (path === undefined) return toReply(failure(404))
    try {
      if (this.#live && method === 'GET' && (path === LIVE_PATH || path === `${LIVE_PATH}/`))
        return this.#finish(await this.#goLive(arrival), arrival)
      const match = this.#match(method, path)
      if (!match)
        return toReply({ ...failure(404), headers: { ...failure(404).headers, [ROUTE_HEADER]: 'none' } })
      const { events, job } = match.route.operation
      if (this.#isClosed && (events ?? job)) return toReply(failure(503))
      const { authorize } = this.#options
      const answer = await serve(
        this.#runner,
        match.route,
        { url, headers, params: unescaped(match.params) },
        { incoming, body, hangUp, authorize: authorize && ((call) => authorize(call, incoming)) },
      )
      const reply = this.#finish(answer, arrival)
      if (!match.route.isRevalidated || reply.status !== 200) return reply
      const head = await revalidate(answer, reply.text!, arrival)
      return head.status === 304 ? head : { ...reply, headers: { ...reply.headers, ...head.headers } }
    } catch (thrown) {
      if (hangUp.cancelled && thrown === hangUp.reason) return toReply(HUNG_UP)
      if (!(unmapped(thrown) instanceof RestwrightError)) throw thrown
      return toReply(this.#describe(thrown, incoming))
    }
  }

  report(error: unknown, incoming: Incoming): void {
    const { onError } = this.#options
    if (!onError) return console.error(error)
    // A broken logger must neither change the response nor hide the error.
    new Promise((resolve) => resolve(onError(error, incoming))).catch((fault: unknown) =>
      console.error('A gateway\'s "onError" threw while it reported an error', error, fault),
    )
  }

  close(): void {
    this.#isClosed = true
    this.#live?.feed.close()
    for (const sink of this.#open) sink.destroy()
  }

  #describe(thrown: unknown, incoming: Incoming): GatewayAnswer<WireError> {
    const error = unmapped(thrown)
    const answer =
      error instanceof RestwrightError ? failureOf(error, wasForwarded(incoming, error)) : failure(502)
    if (answer.status >= 500) this.report(thrown, incoming)
    return answer
  }

  #finish(answer: GatewayAnswer, { method, incoming, hangUp }: Arrival<Incoming>): Reply {
    const { status, headers, stream } = answer
    if (!stream) return toReply(answer)
    if (this.#isClosed || method === 'HEAD') {
      hangUp.cancel(new Error('no one reads the stream'))
      if (!this.#isClosed) return { status, headers }
      // A 503 would tell the caller that nothing was sent.
      return toReply(
        answer.isWritten ? failure(502, { message: 'the gateway was closed', written: {} }) : failure(503),
      )
    }
    return {
      status,
      headers,
      stream: (sink) => {
        if (hangUp.signal.aborted) return void sink.destroy()
        this.#open.add(sink)
        sink.once('close', () => this.#open.delete(sink))
        void stream(sink, (thrown) => this.#describe(thrown, incoming))
      },
    }
  }

  async #goLive(arrival: Arrival<Incoming>): Promise<GatewayAnswer> {
    const { incoming } = arrival
    const { feed, filter, hasFilter, heartbeat, lifetime } = this.#live!
    const { authorize } = this.#options
    const call = {
      api: this.#runner.api.name,
      operation: LIVE_OPERATION,
      input: { params: {} },
      included: false,
    }
    const isAllowed = async (asked: GatewayCall): Promise<boolean> => {
      const verdict: unknown = authorize ? await authorize(asked, incoming) : true
      return verdict === true
    }
    if (!(await isAllowed(call))) return failure(403)
    // Paths arrive in a timer or in the writer's request, but the rules are about this one.
    const asCaller = captureContext()
    const allows = async (path: string): Promise<boolean> => {
      try {
        return await asCaller(() => filter(path, incoming))
      } catch (error) {
        this.report(error, incoming)
        return false
      }
    }
    const discloseHere = discloser({
      runner: this.#runner,
      request: incoming,
      admit: async (read) => ((await isAllowed(read)) ? incoming : undefined),
      mayStay: () => isAllowed(call),
      hasFilter,
      // A thrown Response is a refusal.
      report: (error) => error instanceof Response || this.report(error, incoming),
    })
    const disclose: Disclose = (path) => asCaller(() => discloseHere(path))
    return {
      status: 200,
      headers: LIVE_HEADERS,
      body: undefined,
      stream: async (sink) =>
        feed.open({ sink, allows, disclose, tab: originOf(arrival), heartbeat, lifetime }),
    }
  }
}

export function toReply({ status, headers, body }: GatewayAnswer): Reply {
  if (body === undefined) return { status, headers }
  return {
    status,
    headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
    text: textOf(body),
  }
}

function unescaped(params: Record<string, string>): Record<string, string> {
  for (const name in params) {
    try {
      if (params[name]!.includes('%')) params[name] = decodeURIComponent(params[name]!)
    } catch {
      throw invalidInput(name, 'has an escape that cannot be read')
    }
  }
  return params
}
