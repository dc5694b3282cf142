import { bindingOf } from './client/binding.ts'
import type { Client } from './client/create-client.ts'
import type { AnyApi } from './definition/api/handles.ts'
import { GatewayHost } from './gateway/server/hosts/host.ts'
import { answerNode, type NodeRequest, type NodeResponse } from './gateway/server/hosts/node.ts'
import type { Closable, GatewayHandlerOptions } from './gateway/server/hosts/options.ts'
import { answerWeb } from './gateway/server/hosts/web.ts'

export type { GatewayCall } from './gateway/server/authorize.ts'
export { forwardBearer } from './gateway/server/forward-bearer.ts'
export type { GatewayLimits } from './gateway/server/limits.ts'
export type { LiveOptions } from './gateway/server/live/options.ts'
export type { GatewayHandlerOptions, NodeRequest, NodeResponse }

/** What `createGatewayHandler` gives: a fetch handler that can be closed. */
export interface GatewayHandler<Incoming = Request> extends Closable {
  (request: Incoming): Promise<Response>
}

/** What `createNodeGatewayHandler` gives: a listener for `node:http`, or Express middleware. */
export interface NodeGatewayHandler<Incoming = NodeRequest> extends Closable {
  /** With `next`, as in Express, it passes on a path outside `basePath`, and an error that is not Restwright's. */
  (request: Incoming, response: NodeResponse, next?: (error?: unknown) => void): void
}

/**
 * Serves a client's chosen operations to `createGatewayClient`, wherever a `Request` gets a `Response`.
 *
 * @example
 * const gateway = createGatewayHandler(client, { basePath: '/api/blog', expose: { posts: ['list', 'get'] } })
 * app.all('/api/blog/*', (context) => gateway(context.req.raw))
 */
export function createGatewayHandler<A extends AnyApi, Incoming extends Request = Request>(
  client: Client<A>,
  options: GatewayHandlerOptions<NoInfer<A>, Incoming>,
): GatewayHandler<Incoming> {
  const host = new GatewayHost<Incoming>(bindingOf(client).runner, options)
  return Object.assign((request: Incoming) => answerWeb(host, request), { close: () => host.close() })
}

/**
 * The same for `node:http` and Express. It makes no `Request` or `Response`, which cost more than all the rest.
 *
 * @example
 * createServer(createNodeGatewayHandler(client, { basePath: '/api/blog', expose: { stats: true } })).listen(3000)
 */
export function createNodeGatewayHandler<A extends AnyApi, Incoming extends NodeRequest = NodeRequest>(
  client: Client<A>,
  options: GatewayHandlerOptions<NoInfer<A>, Incoming>,
): NodeGatewayHandler<Incoming> {
  const host = new GatewayHost<Incoming>(bindingOf(client).runner, options)
  const handler = (request: Incoming, response: NodeResponse, next?: (error?: unknown) => void): void =>
    void answerNode(host, request, response, next)
  return Object.assign(handler, { close: () => host.close() })
}
