import { AsyncLocalStorage } from 'node:async_hooks'
import { Inject, Module, type NestInterceptor, type NestModule } from '@nestjs/common'
import { APP_INTERCEPTOR, HttpAdapterHost } from '@nestjs/core'

const requests = new AsyncLocalStorage<unknown>()

/** The request that is being answered; `undefined` in a job or at boot. */
export function currentRequest(): unknown {
  return requests.getStore()
}

/** On Fastify, middleware sees Node's bare request. This swaps in the one on which guards leave the user. */
const interceptor: NestInterceptor = {
  intercept: (context, next) =>
    context.getType() === 'http'
      ? requests.run(context.switchToHttp().getRequest(), () => next.handle())
      : next.handle(),
}

/** Carries the incoming request to singleton clients, so that nothing has to be request-scoped. */
@Module({ providers: [{ provide: APP_INTERCEPTOR, useValue: interceptor }] })
export class RequestContextModule implements NestModule {
  constructor(@Inject(HttpAdapterHost) private readonly host: HttpAdapterHost) {}

  /** For guards, which run before any interceptor. On the adapter, so that no global prefix narrows it. */
  configure(): void {
    this.host.httpAdapter.use((request: unknown, _response: unknown, next: () => void) =>
      requests.run(request, next),
    )
  }
}
