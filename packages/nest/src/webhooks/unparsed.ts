import type { IncomingMessage } from 'node:http'
import { SetMetadata } from '@nestjs/common'
import type { HttpAdapterHost } from '@nestjs/core'

/** What `@RouteConfig` of `@nestjs/platform-fastify` sets. On Express too, Nest copies it to the route's handler. */
const ROUTE_CONFIG = '__fastify_route_config__'
const UNPARSED_TYPE = 'application/vnd.restwright.unparsed'

interface Config {
  readonly restwrightUnparsed?: boolean
}

interface FastifyRequest {
  readonly routeOptions: { readonly config?: Config }
  /** What is set here lies over the headers of Node's request, which stay as they came. */
  headers: object
}

interface Fastify {
  addHook(name: string, hook: (request: FastifyRequest) => Promise<void>): void
  addContentTypeParser(type: string, parse: () => Promise<void>): void
}

type ExpressRequest = IncomingMessage & { readonly path: string }
type Middleware = (request: ExpressRequest, response: unknown, next: () => void) => unknown

interface Layer {
  readonly route?: {
    readonly path: unknown
    readonly methods: { readonly post?: boolean }
    readonly stack: readonly { handle: Middleware }[]
  }
  match(path: string): boolean
}

interface Express {
  readonly router: { readonly stack: Layer[] }
  use(middleware: Middleware): void
}

const prepared = new WeakSet<object>()

/** Marks a route whose body no parser may read, since that would parse it before its signature is checked. */
export function Unparsed(): MethodDecorator {
  return SetMetadata(ROUTE_CONFIG, { restwrightUnparsed: true } satisfies Config)
}

/** Parsers go by the Content-Type, so a marked route's is hidden from them. Call it once the routes are registered. */
export function keepParsersOff({ httpAdapter: adapter }: HttpAdapterHost): void {
  if (!adapter || prepared.has(adapter)) return
  prepared.add(adapter)
  if (adapter.getType() === 'fastify') onFastify(adapter.getInstance<Fastify>())
  else if (adapter.getType() === 'express') onExpress(adapter.getInstance<Express>())
}

function onFastify(fastify: Fastify): void {
  const overlay = (headers: object) => async (request: FastifyRequest) => {
    if (request.routeOptions.config?.restwrightUnparsed) request.headers = headers
  }
  fastify.addContentTypeParser(UNPARSED_TYPE, async () => {})
  fastify.addHook('preParsing', overlay({ 'content-type': UNPARSED_TYPE }))
  fastify.addHook('preValidation', overlay({}))
}

function onExpress(app: Express): void {
  const { stack } = app.router
  const posts = stack.filter(({ route }) => route?.methods.post)
  // By its host or version, a request to a shared path may be for another controller, which needs the parser.
  const own = posts.filter(
    (layer) =>
      isMarked(layer) && posts.every((other) => other.route!.path !== layer.route!.path || isMarked(other)),
  )
  const hidden = new WeakMap<object, string | undefined>()
  for (const step of own.flatMap(({ route }) => route!.stack)) {
    const { handle } = step
    step.handle = (request, response, next) => {
      if (hidden.has(request)) request.headers['content-type'] = hidden.get(request)
      return handle(request, response, next)
    }
  }
  app.use((request, _response, next) => {
    const matches = (layer: Layer): boolean => layer.match(request.path)
    if (request.method === 'POST' && own.some(matches) && own.includes(posts.find(matches)!)) {
      hidden.set(request, request.headers['content-type'])
      delete request.headers['content-type']
    }
    next()
  })
  // Express can only append, and the parsers are there already.
  stack.unshift(stack.pop()!)
}

function isMarked({ route }: Layer): boolean {
  return route!.stack.some(
    ({ handle }) => (Reflect.getMetadata(ROUTE_CONFIG, handle) as Config | undefined)?.restwrightUnparsed,
  )
}
