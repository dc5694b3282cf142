import { Inject, Optional } from '@nestjs/common'
import type { AnyApi } from '@restwright/core'
import {
  assertDefinition,
  assertKnownKeys,
  assertLivePathFree,
  EXPOSURE_KEYS,
  LIVE_OPERATION,
  liveNarrowing,
  liveSettings,
  type Operation,
  routeTable,
} from '@restwright/core/internal/gateway'
import { getApiToken } from '../inject/tokens.ts'
import { AMBIENT } from '../request/ambient-request.ts'
import { addLiveRoute } from './live/route.ts'
import { assertDecorators, decoratorsOf, type GatewayController, type GatewayOptions } from './options.ts'
import { addRoute, allowAll, CLIENT } from './route.ts'
import { describeForSwagger } from './swagger.ts'

const OPTIONS = [...EXPOSURE_KEYS, 'name', 'live', 'decorators', 'authorize']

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
  assertKnownKeys(options, OPTIONS, place)
  const { decorators = {}, authorize = allowAll, files = false } = options
  assertDefinition(typeof authorize === 'function', place, '"authorize" must be a function')
  const hasOwnRules = (operation: Operation): boolean => decoratorsOf(decorators, operation).length > 0
  const routes = routeTable(api, { ...options, files }, hasOwnRules)
  const live = options.live ? liveSettings(options.live, place) : undefined
  assertDecorators(decorators, routes, live !== undefined, place)
  class RestwrightGateway implements GatewayController {
    declare $authorize: GatewayController['$authorize']

    $filterLive(path: string, request: unknown): boolean | Promise<boolean> {
      return live?.filter(path, request) ?? false
    }
  }
  const { prototype } = RestwrightGateway
  prototype.$authorize = authorize
  // On a property, so that a subclass can have a constructor of its own.
  Inject(token)(prototype, CLIENT)
  Inject(AMBIENT)(prototype, AMBIENT)
  Optional()(prototype, AMBIENT)
  if (live) {
    assertLivePathFree(routes, place)
    const own = decoratorsOf(decorators, { name: LIVE_OPERATION, resource: undefined })
    // First, so that no route with a parameter takes its path.
    addLiveRoute(prototype, token, routes, liveNarrowing(api, options, hasOwnRules), live, own)
  }
  for (const route of routes) addRoute(prototype, route, decoratorsOf(decorators, route.operation))
  describeForSwagger(RestwrightGateway, api, routes)
  return RestwrightGateway
}
