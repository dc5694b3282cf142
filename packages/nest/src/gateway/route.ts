import type { ServerResponse } from 'node:http'
import { Delete, Get, Logger, Patch, Post, Put, Req, Res, UseFilters, UseInterceptors } from '@nestjs/common'
import { RestwrightError } from '@restwright/core'
import {
  failure,
  failureOf,
  type GatewayCall,
  type GatewayRequest,
  serve,
  type ServedRoute,
} from '@restwright/core/internal/gateway'
import { bindingOf, unmapped } from '@restwright/core/internal/runner'
import { rawOf, type Reply, writeHead } from '../errors/reply.ts'
import { logHiddenCause } from '../module/logging.ts'
import { asRequest } from '../request/ambient-request.ts'
import { wasForwarded } from '../request/forward-bearer.ts'
import { defineHandler } from './define-handler.ts'
import { GatewayFailure, GatewayFailureFilter } from './failure.filter.ts'
import type { GatewayController } from './options.ts'
import { OpenStreamsInterceptor, startStream } from './streams.ts'

export const CLIENT: unique symbol = Symbol.for('restwright.gateway.client')

const ROUTE_DECORATORS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete }

/** No one receives it. The status is nginx's, for the app's interceptors and access log. */
const HUNG_UP = { status: 499, headers: {}, body: undefined }

/** The `$authorize` of a gateway that has no rule. */
export function allowAll(): boolean {
  return true
}

export function addRoute(
  prototype: object,
  route: ServedRoute,
  decorators: readonly MethodDecorator[],
): void {
  const { name, isRead, events, job } = route.operation
  const streams = Boolean(events ?? job)
  async function handler(
    this: GatewayController & { [CLIENT]: object },
    request: GatewayRequest,
    reply: Reply,
  ): Promise<unknown> {
    const signal = isRead || streams ? hangUpSignal(rawOf(reply)) : undefined
    const authorize =
      this.$authorize === allowAll ? undefined : (call: GatewayCall) => this.$authorize(call, request)
    const { runner } = bindingOf(this[CLIENT])
    const answer = await asRequest(this, request, () =>
      serve(runner, route, request, { signal, authorize }),
    ).catch((thrown: unknown) => {
      throw signal?.aborted && thrown === signal.reason
        ? new GatewayFailure(HUNG_UP)
        : toFailure(thrown, request)
    })
    if (answer.status >= 400) throw new GatewayFailure(answer)
    if (answer.stream) {
      const response = startStream(reply as Reply & ServerResponse, answer.headers)
      response.flushHeaders()
      return answer.stream(response, (thrown) => lateFailure(thrown, request))
    }
    writeHead(reply, answer)
    return answer.body
  }
  Req()(prototype, name, 0)
  Res({ passthrough: !streams })(prototype, name, 1)
  defineHandler(prototype, name, handler, [
    ...decorators,
    ...(streams ? [UseInterceptors(OpenStreamsInterceptor)] : []),
    UseFilters(new GatewayFailureFilter()),
    ROUTE_DECORATORS[route.method](route.path),
  ])
}

function hangUpSignal(response: ServerResponse): AbortSignal {
  const controller = new AbortController()
  // The browser may have left while the guards ran.
  if (response.destroyed) controller.abort()
  response.once('close', () => {
    if (!response.writableEnded) controller.abort()
  })
  return controller.signal
}

function toFailure(thrown: unknown, request: GatewayRequest): unknown {
  const error = unmapped(thrown)
  if (!(error instanceof RestwrightError)) return error
  return new GatewayFailure(answerFor(thrown, error, request), error)
}

/** Once the head is sent, no exception filter can answer. */
function lateFailure(thrown: unknown, request: GatewayRequest): ReturnType<typeof failure> {
  const error = unmapped(thrown)
  if (error instanceof RestwrightError) return answerFor(thrown, error, request)
  new Logger('RestwrightGateway').error(
    'A stream failed',
    error instanceof Error ? error.stack : String(error),
  )
  return failure(502)
}

function answerFor(
  thrown: unknown,
  error: RestwrightError,
  request: GatewayRequest,
): ReturnType<typeof failure> {
  const answer = failureOf(error, wasForwarded(request, error))
  logHiddenCause(thrown, error, answer.status)
  return answer
}
