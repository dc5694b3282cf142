import {
  type BeforeApplicationShutdown,
  type CallHandler,
  type ExecutionContext,
  Inject,
  type NestInterceptor,
  type OnModuleInit,
  type Type,
} from '@nestjs/common'
import { bindingOf, LiveFeed, type Narrow } from '@restwright/core/internal/gateway'

export const FEED: unique symbol = Symbol('restwright.feed')

/**
 * Owns a gateway's feed, and leaves it on the request. The controller cannot: a subclass may replace its lifecycle
 * hooks, or be request-scoped and have none.
 */
export function liveFeedInterceptor(token: symbol, narrow: Narrow): Type<NestInterceptor> {
  class LiveFeedInterceptor implements NestInterceptor, OnModuleInit, BeforeApplicationShutdown {
    #feed: LiveFeed | undefined

    constructor(@Inject(token) private readonly client: object) {}

    onModuleInit(): void {
      this.#feed = new LiveFeed(bindingOf(this.client).runner, narrow)
    }

    intercept(context: ExecutionContext, next: CallHandler): ReturnType<CallHandler['handle']> {
      Object.assign(context.switchToHttp().getRequest<object>(), { [FEED]: this.#feed })
      return next.handle()
    }

    /** Before the server closes, which waits for every open response. */
    beforeApplicationShutdown(): void {
      this.#feed?.close()
    }
  }
  return LiveFeedInterceptor
}
