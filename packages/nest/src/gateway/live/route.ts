import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  Get,
  HttpException,
  Inject,
  Logger,
  Req,
  Res,
  ServiceUnavailableException,
  UseInterceptors,
} from '@nestjs/common'
import { ExternalContextCreator, ModulesContainer } from '@nestjs/core'
import {
  bindingOf,
  discloser,
  LIVE_HEADERS,
  LIVE_OPERATION,
  LIVE_PATH,
  type LiveFeed,
  type LivePath,
  type LiveSettings,
  type Narrow,
  originOf,
  type ServedRoute,
} from '@restwright/core/internal/gateway'
import { asRequest } from '../../request/ambient-request.ts'
import { defineHandler } from '../define-handler.ts'
import type { GatewayController } from '../options.ts'
import { CLIENT } from '../route.ts'
import { type FastifyReply, startStream } from '../streams.ts'
import { FEED, liveFeedInterceptor } from './feed.interceptor.ts'
import { StreamGuards } from './guards.ts'

type LiveRequest = Pick<IncomingMessage, 'headers' | 'method' | 'socket'> & { [FEED]?: LiveFeed }

const CONTEXTS: unique symbol = Symbol('restwright.contexts')
const MODULES: unique symbol = Symbol('restwright.modules')

interface LiveController extends GatewayController {
  readonly [CLIENT]: object
  readonly [CONTEXTS]: ExternalContextCreator
  readonly [MODULES]: ModulesContainer
}

const logger = new Logger('RestwrightGateway')

export function addLiveRoute(
  prototype: object,
  token: symbol,
  routes: readonly ServedRoute[],
  narrow: Narrow,
  settings: LiveSettings,
  decorators: readonly MethodDecorator[],
): void {
  function handler(this: LiveController, request: LiveRequest, reply: ServerResponse | FastifyReply): void {
    const feed = request[FEED]
    if (feed === undefined || feed.isClosed) throw new ServiceUnavailableException()
    const guards = new StreamGuards(this[CONTEXTS], this[MODULES], routes, {
      controller: this,
      request,
      reply,
    })
    const sink = startStream(reply, 200, LIVE_HEADERS)
    // The browser may have left while the guards ran.
    if (request.method === 'HEAD' || request.socket.destroyed) return void sink.end()
    // The stream's timers have no async context, and the filter may need that of the request that opened it.
    const allows = AsyncResource.bind((path: string) =>
      asRequest(this, request, () => askFilter(this, path, request)),
    )
    const disclose = discloser({
      runner: bindingOf(this[CLIENT]).runner,
      request,
      admit: async (call) => {
        const guarded = await guards.pass(call)
        const verdict: unknown = await asRequest(this, guarded, () => this.$authorize(call, guarded))
        return verdict === true ? guarded : undefined
      },
      mayStay: () => guards.mayStay(),
      hasFilter: settings.hasFilter || this.$filterLive !== Reflect.get(prototype, '$filterLive'),
      report: reportRule,
    })
    feed.open({
      sink,
      allows,
      disclose: AsyncResource.bind((path: LivePath) => asRequest(this, request, () => disclose(path))),
      tab: originOf(request),
      heartbeat: settings.heartbeat,
      lifetime: settings.lifetime,
    })
  }
  Inject(ExternalContextCreator)(prototype, CONTEXTS)
  Inject(ModulesContainer)(prototype, MODULES)
  Req()(prototype, LIVE_OPERATION, 0)
  Res()(prototype, LIVE_OPERATION, 1)
  const feed = UseInterceptors(liveFeedInterceptor(token, narrow))
  defineHandler(prototype, LIVE_OPERATION, handler, [...decorators, feed, Get(LIVE_PATH)])
}

function reportRule(error: unknown): void {
  const isRefusal = error instanceof HttpException && error.getStatus() < 500
  if (!isRefusal)
    logger.error(
      'A guard or "authorize" threw for a live path',
      error instanceof Error ? error.stack : String(error),
    )
}

async function askFilter(gateway: GatewayController, path: string, request: unknown): Promise<boolean> {
  try {
    return await gateway.$filterLive(path, request)
  } catch (error) {
    logger.error('The filter of live events threw', error instanceof Error ? error.stack : String(error))
    return false
  }
}
