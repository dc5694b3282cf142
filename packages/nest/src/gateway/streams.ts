import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type {
  BeforeApplicationShutdown,
  CallHandler,
  ExecutionContext,
  NestInterceptor,
} from '@nestjs/common'
import { rawOf } from '../errors/reply.ts'

export interface FastifyReply {
  readonly raw: ServerResponse
  getHeaders(): OutgoingHttpHeaders
  hijack(): unknown
}

/** Takes a response out of the framework's hands, and writes its head. */
export function startStream(
  reply: ServerResponse | FastifyReply,
  status: number,
  own: OutgoingHttpHeaders,
): ServerResponse {
  const response = 'hijack' in reply ? reply.raw : reply
  // Fastify keeps what hooks have set, such as CORS headers, apart from Node's response.
  const headers = { ...reply.getHeaders(), ...own }
  if ('hijack' in reply) reply.hijack()
  // A connection that is kept alive after its stream would hold up the shutdown.
  response.shouldKeepAlive = false
  response.writeHead(status, headers)
  return response
}

/** Cuts the open streams before the server closes, which waits for every response. */
export class OpenStreamsInterceptor implements NestInterceptor, BeforeApplicationShutdown {
  readonly #open = new Set<ServerResponse>()
  #isClosing = false

  intercept(context: ExecutionContext, next: CallHandler): ReturnType<CallHandler['handle']> {
    const response = rawOf(context.switchToHttp().getResponse<ServerResponse>())
    if (this.#isClosing) response.destroy()
    if (!response.destroyed) this.#open.add(response.once('close', () => this.#open.delete(response)))
    return next.handle()
  }

  beforeApplicationShutdown(): void {
    this.#isClosing = true
    for (const response of this.#open) response.destroy()
  }
}
