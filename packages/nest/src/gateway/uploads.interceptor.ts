import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  type NestInterceptor,
  type OnModuleInit,
} from '@nestjs/common'
import { HttpAdapterHost } from '@nestjs/core'
import { UPLOAD_TYPE } from '@restwright/core/internal/gateway'

interface Fastify {
  hasContentTypeParser(type: string): boolean
  addContentTypeParser(
    type: string,
    parse: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void
}

/** Has Fastify leave an upload unread, as Express does. An interceptor, since a subclass may replace a controller's hooks. */
export class UploadsInterceptor implements NestInterceptor, OnModuleInit {
  constructor(@Inject(HttpAdapterHost) private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    const adapter = this.host.httpAdapter
    if (adapter?.getType() !== 'fastify') return
    const fastify = adapter.getInstance<Fastify>()
    if (!fastify.hasContentTypeParser(UPLOAD_TYPE))
      fastify.addContentTypeParser(UPLOAD_TYPE, (_request, _body, done) => done(null))
  }

  intercept(_context: ExecutionContext, next: CallHandler): ReturnType<CallHandler['handle']> {
    return next.handle()
  }
}
