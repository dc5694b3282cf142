import { type ServerResponse, STATUS_CODES } from 'node:http'
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common'
import { RestwrightError } from '@restwright/core'
import { failureOf, type GatewayAnswer, unmapped, wasForwarded } from '@restwright/core/internal/gateway'
import { type Observable, throwError } from 'rxjs'
import { logHiddenCause } from '../module/logging.ts'
import { requestOf } from '../request/request-context.module.ts'
import { rawOf, type Reply, writeHead } from './reply.ts'

/** A client's errors, and those that `mapError` made of them. An `HttpException` has chosen its answer already. */
class ClientFailure extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return !(value instanceof HttpException) && unmapped(value) instanceof RestwrightError
  }
}

/**
 * Answers a client's errors with the statuses that a gateway would, and with nothing of the API's URL or body.
 *
 * @example
 * providers: [{ provide: APP_FILTER, useClass: RestwrightExceptionFilter }]
 */
@Catch(ClientFailure)
export class RestwrightExceptionFilter implements ExceptionFilter {
  catch(thrown: unknown, host: ArgumentsHost): Observable<never> | undefined {
    const error = unmapped(thrown) as RestwrightError
    const request = requestOf(host)
    const failure = failureOf(error, request ? wasForwarded(request, error) : false)
    const { status, headers } = failure
    const { message, fieldErrors = {} } = failure.body
    const details = Object.keys(fieldErrors).length > 0 ? { fieldErrors } : undefined
    const body = { statusCode: status, message, error: STATUS_CODES[status], ...details }
    const report = { status: 'error', message, ...details }
    logHiddenCause(thrown, error, status)
    // Each kind of host has its own way to report a failure. GraphQL's is to throw, and it passes `extensions` on.
    const type = host.getType()
    if (type === 'rpc') return throwError(() => report)
    if (type === 'http') send(host.switchToHttp().getResponse(), { status, headers, body })
    else if (type === 'ws') emit(host.switchToWs().getClient(), report)
    else throw Object.assign(new HttpException(body, status), { extensions: { status, ...details } })
    return undefined
  }
}

interface Socket {
  readonly readyState?: unknown
  send(text: string): unknown
  emit(event: string, data: object): unknown
}

/** Socket.IO's `emit` reaches the browser. That of a plain WebSocket stays in this process. */
function emit(socket: Socket, data: object): void {
  if (typeof socket.readyState === 'number') socket.send(JSON.stringify({ event: 'exception', data }))
  else socket.emit('exception', data)
}

function send(reply: Reply | ServerResponse, answer: GatewayAnswer): void {
  const response = rawOf(reply)
  // Ended in the usual way, half a response would pass for a whole one.
  if (response.headersSent) return void response.destroy()
  const headers = { ...answer.headers, 'content-type': 'application/json; charset=utf-8' }
  const text = JSON.stringify(answer.body)
  // For an error in middleware, Fastify gives Node's bare response.
  if (!('send' in reply)) return void response.writeHead(answer.status, headers).end(text)
  writeHead(reply, { ...answer, headers })
  reply.send(text)
}
