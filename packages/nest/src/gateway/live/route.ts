import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { Get, Logger, Req, Res, ServiceUnavailableException, UseInterceptors } from '@nestjs/common'
import {
  LIVE_HEADERS,
  LIVE_OPERATION,
  LIVE_PATH,
  type LiveFeed,
  type LiveSettings,
  type Narrow,
  originOf,
} from '@restwright/core/internal/gateway'
import { asRequest } from '../../request/ambient-request.ts'
import { defineHandler } from '../define-handler.ts'
import type { GatewayController } from '../options.ts'
import { type FastifyReply, startStream } from '../streams.ts'
import { FEED, liveFeedInterceptor } from './feed.interceptor.ts'

type LiveRequest = Pick<IncomingMessage, 'headers' | 'method' | 'socket'> & { [FEED]?: LiveFeed }

const logger = new Logger('RestwrightGateway')

export function addLiveRoute(
  prototype: object,
  token: symbol,
  narrow: Narrow,
  settings: LiveSettings,
  decorators: readonly MethodDecorator[],
): void {
  function handler(
    this: GatewayController,
    request: LiveRequest,
    reply: ServerResponse | FastifyReply,
  ): void {
    const feed = request[FEED]
    if (feed === undefined || feed.isClosed) throw new ServiceUnavailableException()
    const sink = startStream(reply, 200, LIVE_HEADERS)
    // The browser may have left while the guards ran.
    if (request.method === 'HEAD' || request.socket.destroyed) return void sink.end()
    // The stream's timers have no async context, and the filter may need that of the request that opened it.
    const allows = AsyncResource.bind((path: string) =>
      asRequest(this, request, () => askFilter(this, path, request)),
    )
    feed.open({
      sink,
      allows,
      tab: originOf(request),
      heartbeat: settings.heartbeat,
      lifetime: settings.lifetime,
    })
  }
  Req()(prototype, LIVE_OPERATION, 0)
  Res()(prototype, LIVE_OPERATION, 1)
  const feed = UseInterceptors(liveFeedInterceptor(token, narrow))
  defineHandler(prototype, LIVE_OPERATION, handler, [...decorators, feed, Get(LIVE_PATH)])
}

async function askFilter(gateway: GatewayController, path: string, request: unknown): Promise<boolean> {
  try {
    return await gateway.$filterLive(path, request)
  } catch (error) {
    logger.error('The filter of live events threw', error instanceof Error ? error.stack : String(error))
    return false
  }
}
