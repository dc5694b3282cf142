import type { IncomingMessage, ServerResponse } from 'node:http'
import { Delete, Get, Logger, Patch, Post, Put, Req, Res, UseFilters, UseInterceptors } from '@nestjs/common'
import { RestwrightError } from '@restwright/core'
import {
  bindingOf,
  failure,
  failureOf,
  type GatewayCall,
  type GatewayRequest,
  hangUpOf,
  HUNG_UP,
  type IncomingBody,
  openerOf,
  serve,
  type ServedRoute,
  takesUploads,
  unmapped,
  UPLOAD_TYPE,
  wasForwarded,
} from '@restwright/core/internal/gateway'
import { rawOf, type Reply, writeHead } from '../errors/reply.ts'
import { logHiddenCause } from '../module/logging.ts'
import { asRequest } from '../request/ambient-request.ts'
import { defineHandler } from './define-handler.ts'
import { GatewayFailure, GatewayFailureFilter } from './failure.filter.ts'
import type { GatewayController } from './options.ts'
import { revalidateOnSend } from './revalidation.ts'
import { OpenStreamsInterceptor, startStream } from './streams.ts'
import { UploadsInterceptor } from './uploads.interceptor.ts'

export const CLIENT: unique symbol = Symbol.for('restwright.gateway.client')

const ROUTE_DECORATORS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete }

/** Express extends Node's request, and Fastify wraps it. */
type NestRequest = GatewayRequest & {
  readonly method: string
  readonly body?: unknown
  readonly raw?: IncomingMessage
}

/** The `$authorize` of a gateway that has no rule. */
export function allowAll(): boolean {
  return true
}

export function addRoute(
  prototype: object,
  route: ServedRoute,
  decorators: readonly MethodDecorator[],
): void {
  const { name, events, job } = route.operation
  const streams = route.isDownload || Boolean(events ?? job)
  async function handler(
    this: GatewayController & { [CLIENT]: object },
    request: NestRequest,
    reply: Reply,
  ): Promise<unknown> {
    const hangUp = hangUpOf(rawOf(reply))
    const authorize =
      this.$authorize === allowAll ? undefined : (call: GatewayCall) => this.$authorize(call, request)
    const { runner } = bindingOf(this[CLIENT])
    const visit = { incoming: request, body: () => bodyOf(request), hangUp, authorize }
    let answer
    try {
      answer = await asRequest(this, request, () => serve(runner, route, request, visit))
    } catch (thrown) {
      throw hangUp.cancelled && thrown === hangUp.reason
        ? new GatewayFailure(HUNG_UP)
        : toFailure(thrown, request)
    }
    if (answer.status >= 400) throw new GatewayFailure(answer)
    if (answer.stream) {
      const response = startStream(reply as Reply & ServerResponse, answer.status, answer.headers)
      if (request.method === 'HEAD') {
        hangUp.cancel(new Error('no one reads the stream'))
        return void response.end()
      }
      response.flushHeaders()
      return answer.stream(response, (thrown) => lateFailure(thrown, request))
    }
    writeHead(reply, answer)
    if (route.isRevalidated) revalidateOnSend(reply, answer, request)
    return answer.body
  }
  const key = keyOf(route)
  Req()(prototype, key, 0)
  Res({ passthrough: !streams })(prototype, key, 1)
  const own = [
    ...(streams ? [UseInterceptors(OpenStreamsInterceptor)] : []),
    ...(route.takesFiles && takesUploads(route.operation) ? [UseInterceptors(UploadsInterceptor)] : []),
    UseFilters(new GatewayFailureFilter()),
    ROUTE_DECORATORS[route.method](route.path),
  ]
  defineHandler(prototype, name, handler, [...decorators, ...own], key)
}

/** The route's method in the controller. */
export function keyOf({ operation, isDownload }: ServedRoute): string {
  return isDownload ? `${operation.name}~file` : operation.name
}

/** The platform has parsed JSON, and left an upload unread. */
function bodyOf(request: NestRequest): IncomingBody {
  const isUpload = String(request.headers['content-type']).toLowerCase().includes(UPLOAD_TYPE)
  return isUpload
    ? { open: openerOf(request.raw ?? (request as unknown as IncomingMessage)) }
    : { parsed: request.body }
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
