import { Delete, Get, Inject, Logger, Patch, Post, Put, Req, Res, UseFilters } from '@nestjs/common'
import { type AnyApi, RestwrightError } from '@restwright/core'
import {
  assertDefinition,
  assertKnownKeys,
  bindingOf,
  type Exposure,
  failureOf,
  type GatewayAnswer,
  type GatewayRequest,
  LIVE_PATH,
  liveNarrowing,
  routeTable,
  serve,
  type ServedRoute,
  unmapped,
} from '@restwright/core/internal'
import { wasForwarded } from './forward-bearer.ts'
import { GatewayFailure, GatewayFailureFilter, type Reply, writeHead } from './gateway-failure.filter.ts'
import { type LiveOptions, liveSettings } from './live-options.ts'
import { addLiveRoute, type GatewayController } from './live-route.ts'
import { getApiToken } from './tokens.ts'

export interface GatewayOptions<A extends AnyApi = AnyApi> extends Exposure<A> {
  /** The `name` of the client to use. */
  name?: string
  /** Streams invalidated paths to gateway clients that have `live: true`. */
  live?: boolean | LiveOptions
}

const CLIENT = Symbol.for('restwright.gateway.client')
const ROUTE_DECORATORS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete }

const logger = new Logger('RestwrightGateway')

/**
 * The base class of a controller that serves an API's chosen operations to `createGatewayClient`.
 *
 * @example
 * @UseGuards(AuthGuard)
 * @Controller('api/blog')
 * class BlogGateway extends Gateway(blog, { expose: { posts: ['list', 'get'], stats: true } }) {}
 */
export function Gateway<A extends AnyApi>(
  api: A,
  options: GatewayOptions<NoInfer<A>>,
): new () => GatewayController {
  const token = getApiToken(api, options?.name)
  const place = `${api.$api.name} gateway`
  assertKnownKeys(options, ['expose', 'includable', 'name', 'live'], place)
  const routes = routeTable(api, options)
  const live = options.live ? liveSettings(options.live, place) : undefined
  class RestwrightGateway implements GatewayController {
    $filterLive(path: string, request: unknown): boolean | Promise<boolean> {
      return live?.filter(path, request) ?? false
    }
  }
  // On a property, so that a subclass can have a constructor of its own.
  Inject(token)(RestwrightGateway.prototype, CLIENT)
  if (live) {
    const isFree = !routes.some(({ method, path }) => method === 'GET' && path.toLowerCase() === LIVE_PATH)
    assertDefinition(isFree, place, `"live" needs the route GET ${LIVE_PATH}, which an operation has`)
    // First, so that no route with a parameter takes its path.
    addLiveRoute(RestwrightGateway.prototype, token, liveNarrowing(api, options), live)
  }
  for (const route of routes) addHandler(RestwrightGateway.prototype, route)
  return RestwrightGateway
}

/** The method has the operation's name, which a guard reads as `context.getHandler().name`. */
function addHandler(prototype: object, route: ServedRoute): void {
  const { name } = route.operation
  async function handler(
    this: { [CLIENT]: object },
    request: GatewayRequest,
    reply: Reply,
  ): Promise<unknown> {
    const answer = await answerRequest(this[CLIENT], route, request)
    if (answer.status >= 400) throw new GatewayFailure(answer)
    writeHead(reply, answer)
    return answer.body
  }
  Object.defineProperty(handler, 'name', { value: name })
  const descriptor = { value: handler, writable: true, configurable: true }
  Object.defineProperty(prototype, name, descriptor)
  Req()(prototype, name, 0)
  Res({ passthrough: true })(prototype, name, 1)
  UseFilters(new GatewayFailureFilter())(prototype, name, descriptor)
  ROUTE_DECORATORS[route.method](route.path)(prototype, name, descriptor)
}

async function answerRequest(
  client: object,
  route: ServedRoute,
  request: GatewayRequest,
): Promise<GatewayAnswer> {
  try {
    return await serve(bindingOf(client).runner, route, request, {})
  } catch (thrown) {
    const error = unmapped(thrown)
    if (!(error instanceof RestwrightError)) throw error
    const answer = failureOf(error, wasForwarded(request, error))
    // The browser is told nothing of the cause, so this is the only place where it shows.
    if (answer.status >= 500) logger.error(error.message, error.stack)
    throw new GatewayFailure(answer, error)
  }
}
