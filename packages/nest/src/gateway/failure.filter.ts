import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common'
import type { GatewayAnswer } from '@restwright/core/internal/gateway'
import { type Reply, writeHead } from '../errors/reply.ts'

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
