import type { ServerResponse } from 'node:http'
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common'
import type { GatewayAnswer } from '@restwright/core/internal'

/** What Express's and Fastify's responses have in common. */
export interface Reply {
  status(status: number): unknown
  header(name: string, value: string): unknown
  send(body: unknown): unknown
}

/** Node's own response, which Express extends and Fastify wraps. */
export function rawOf(reply: Reply | ServerResponse): ServerResponse {
  return ('raw' in reply ? reply.raw : reply) as ServerResponse
}

export function writeHead(reply: Reply, { status, headers }: GatewayAnswer): void {
  reply.status(status)
  for (const [name, value] of Object.entries(headers)) reply.header(name, value)
}

/** Thrown rather than returned, so that the app's interceptors see a failure as one. */
export class GatewayFailure extends HttpException {
  constructor(
    readonly answer: GatewayAnswer,
    cause?: unknown,
  ) {
    super(answer.body ?? {}, answer.status, { cause })
  }
}

/** Bound to each handler, so that an app's catch-all filter cannot reshape what the gateway client reads. */
@Catch(GatewayFailure)
export class GatewayFailureFilter implements ExceptionFilter<GatewayFailure> {
  catch({ answer }: GatewayFailure, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<Reply>()
    writeHead(reply, answer)
    reply.send(answer.body)
  }
}
