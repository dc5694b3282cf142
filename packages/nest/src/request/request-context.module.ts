import { AsyncLocalStorage } from 'node:async_hooks'
import {
  type ArgumentsHost,
  Global,
  Inject,
  Module,
  type NestInterceptor,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common'
import { APP_INTERCEPTOR, HttpAdapterHost } from '@nestjs/core'
import { AMBIENT, AmbientRequest } from './ambient-request.ts'
import { ownRequestOf } from './own-request.ts'

const requests = new AsyncLocalStorage<object | undefined>()

/** The request behind a handler. A GraphQL context that holds none leaves the ambient one. */
export function requestOf(host: ArgumentsHost): object | undefined {
  // Their connection may have been opened during someone's request.
  if (host.getType() === 'rpc' || host.getType() === 'ws') return undefined
  return ownRequestOf(host) ?? requests.getStore()
}

type Enter = (request: object, response: unknown, next: () => void) => void

interface Fastify {
  addHook(name: 'preHandler', hook: Enter): unknown
  addHook(name: 'onRoute', hook: (route: { preHandler?: Enter | Enter[] }) => void): unknown
}

interface Express {
  readonly router?: { readonly stack: { readonly route?: unknown; handle: Enter }[] }
}

function enter(request: object, _response: unknown, next: () => void): void {
  requests.run(request, next)
}

/** Gives a handler of any kind its own request or none, whatever context its caller brings. */
const interceptor: NestInterceptor = {
  intercept: (context, next) => requests.run(requestOf(context), () => next.handle()),
}

/**
 * Carries the incoming request to singleton clients. An app whose clients all have `ambientRequest: false` lacks it.
 * Middleware that calls back from a pool or a queue can lose the context, or bring another caller's, so it is entered
 * again after all middleware: guards and GraphQL's field resolvers run outside any interceptor.
 */
@Global()
@Module({
  providers: [
    { provide: APP_INTERCEPTOR, useValue: interceptor },
    { provide: AMBIENT, useFactory: () => new AmbientRequest(requests) },
  ],
  exports: [AMBIENT],
})
export class RequestContextModule implements NestModule, OnModuleInit {
  constructor(@Inject(HttpAdapterHost) private readonly host: HttpAdapterHost) {}

  /** On the adapter, so that no global prefix narrows it. */
  configure(): void {
    const adapter = this.host.httpAdapter
    adapter.use(enter)
    if (adapter.getType() !== 'fastify') return
    // Fastify's middleware sees Node's bare request, and not the one on which guards leave the user.
    const fastify = adapter.getInstance<Fastify>()
    fastify.addHook('preHandler', enter)
    // A route's own hooks run after the app's.
    fastify.addHook('onRoute', (route) => {
      route.preHandler = [route.preHandler ?? [], enter].flat()
    })
  }

  /** Middleware and controllers are mounted by now, and GraphQL is not: a global module starts before the others. */
  onModuleInit(): void {
    const adapter = this.host.httpAdapter
    if (adapter?.getType() !== 'express') return
    adapter.use(enter)
    // Nest has no moment between mounting the middleware and the controllers.
    for (const layer of adapter.getInstance<Express>().router?.stack ?? []) {
      const { route, handle } = layer
      if (route) layer.handle = (request, ...rest) => requests.run(request, handle, request, ...rest)
    }
  }
}
