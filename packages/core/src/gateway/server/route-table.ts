import type { AnyApi, ApiOperation } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import type { ApiModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { MAX_INCLUDE_DEPTH } from '../../model/relations.ts'
import { siblingTest } from '../../model/siblings.ts'
import type { Params } from '../../paths/path-template.ts'
import { downloadRouteOf, isDownloadable } from '../protocol/file-wire.ts'
import { routeMark } from '../protocol/route-mark.ts'
import { type GatewayMethod, type GatewayRoute, routeOf } from '../../model/gateway-route.ts'
import { type Expose, exposedOperations } from './expose.ts'
import type { GatewayAnswer } from './failure.ts'
import { assertLimits, type GatewayLimits, withPageLimit } from './limits.ts'

/** One route for a framework to register. */
export interface ServedRoute {
  readonly operation: Operation
  readonly method: GatewayMethod
  /** Such as `/posts/:id`. */
  readonly path: string
  /** The definition's name for each parameter, by the router's. */
  readonly params: ReadonlyMap<string, string>
  /** Whether these parameters spell the upstream path of another operation. */
  readonly reachesSibling: (params: Params) => boolean
  /** Whether an included relation may run this operation. */
  readonly mayInclude: (operation: Operation) => boolean
  readonly includeDepth: number
  readonly limits: GatewayLimits
  /** The operation's name, as a header holds it. */
  readonly wireName: string
  /** Lets a tab tell that its routes are out of date. */
  readonly mark: string
  /** Whether it answers with the API's own bytes. The operation then has a second route, for JSON. */
  readonly isDownload: boolean
  /** Without this, an upload and a download are refused. */
  readonly takesFiles: boolean
  /** With `reuse`, answers by the cache entry that each was made of. A page has none: its `next` rests on more than its entry. */
  readonly known: WeakMap<object, GatewayAnswer> | undefined
  /** Whether its answer may get an ETag. */
  readonly isRevalidated: boolean
}

export interface Exposure<A extends AnyApi = AnyApi> {
  /** For a resource the names of its operations, for an endpoint `true`. Nothing else is served. */
  expose: Expose<A>
  /** Operations with no route here that `include` may still run, such as another API's `crm.users.get`. */
  includable?: readonly Pick<ApiOperation, '$operation'>[]
  limits?: GatewayLimits
  /** Gives each read an ETag, so that a browser gets a 304 for what has not changed. Default: `false`. */
  etag?: boolean
  /**
   * Lets uploads and downloads cross. Default: `true`, but `false` in Nest, where a guard cannot read an upload's body
   * and a download has a path of its own.
   */
  files?: boolean
  /**
   * Answers a hit in the memory cache with what was made of that entry before. Only for schemas that read the same
   * bytes the same way for everyone, at any time. Default: `false`.
   */
  reuse?: boolean
}

export const EXPOSURE_KEYS: readonly string[] = [
  'expose',
  'includable',
  'limits',
  'etag',
  'files',
  'reuse',
] satisfies (keyof Exposure)[]

function fullName(operation: Operation | undefined): string {
  assertDefinition(operation, 'Gateway()', '"includable" takes operations, such as crm.users.get')
  return `${operation.api}.${operation.name}`
}

/** Tests whether a browser can run an operation, by its route or by `include`. */
export function reachTest(
  api: ApiModel,
  { expose, includable = [] }: Exposure,
  hasOwnRules: (operation: Operation) => boolean = () => false,
): (operation: Operation) => boolean {
  const open = [...exposedOperations(api, expose)].filter((operation) => !hasOwnRules(operation))
  const operations = [...open, ...includable.map((handle) => handle?.$operation)]
  const reachable = new Set(operations.map(fullName))
  return (operation) => reachable.has(fullName(operation))
}

/**
 * The routes of the exposed operations, fixed segments first, for routers that take the first match. An `include`
 * would get round the rules of an operation's own route, so it runs such a one only if that is `includable`.
 */
export function routeTable(
  definition: AnyApi,
  exposure: Exposure,
  hasOwnRules?: (operation: Operation) => boolean,
): ServedRoute[] {
  const api = definition.$api
  const owners = new Map<string, Operation>()
  const mayInclude = reachTest(api, exposure, hasOwnRules)
  const { limits = {}, etag = false, files = true, reuse = false } = exposure
  for (const [name, value] of Object.entries({ etag, files, reuse }))
    assertDefinition(typeof value === 'boolean', `${api.name} gateway`, `"${name}" takes true or false`)
  assertLimits(limits, `${api.name} gateway`)
  const { pageSize, includeDepth = MAX_INCLUDE_DEPTH } = limits
  return [...exposedOperations(api, exposure.expose)]
    .flatMap(routesOf)
    .toSorted((a, b) => rank(a.route).localeCompare(rank(b.route)))
    .map(({ operation, route, isDownload }) => {
      const { path, params } = routerPath(route)
      // Express matches whatever the letter case.
      const shape = `${route.method} ${path.replace(/:\w+/g, ':').toLowerCase()}`
      const clash = `${owners.get(shape)?.name} and ${operation.name} would both be ${route.method} ${path}`
      assertDefinition(!owners.has(shape), `${api.name} gateway`, `${clash}; serve one from a second gateway`)
      owners.set(shape, operation)
      const reachesSibling = siblingTest(api, operation)
      return {
        operation: withPageLimit(operation, pageSize),
        method: route.method,
        path,
        params,
        reachesSibling,
        mayInclude,
        includeDepth,
        limits,
        wireName: encodeURIComponent(operation.name),
        mark: routeMark(operation),
        isDownload,
        takesFiles: files,
        known: reuse && operation.isRead && !operation.pagination ? new WeakMap() : undefined,
        isRevalidated: etag && route.method === 'GET' && !(isDownload || operation.events || operation.job),
      }
    })
}

function routesOf(
  operation: Operation,
): { operation: Operation; route: GatewayRoute; isDownload: boolean }[] {
  const plain = { operation, route: routeOf(operation), isDownload: false }
  if (!isDownloadable(operation)) return [plain]
  return [plain, { operation, route: downloadRouteOf(plain.route), isDownload: true }]
}

function rank({ segments }: GatewayRoute): string {
  return segments.map((segment) => (typeof segment === 'string' ? 'a' : 'b')).join('')
}

function routerPath({ segments }: GatewayRoute): Pick<ServedRoute, 'path' | 'params'> {
  const params = new Map<string, string>()
  const parts = segments.map((segment) => {
    if (typeof segment === 'string') return segment
    // A router's names are identifiers, each used once.
    let name = segment.param.replace(/-|^(?=\d)/g, '_')
    while (params.has(name)) name += '_'
    params.set(name, segment.param)
    return `:${name}`
  })
  return { path: `/${parts.join('/')}`, params }
}
