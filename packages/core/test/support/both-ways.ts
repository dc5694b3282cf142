import { onTestFinished } from 'vitest'
import { createNodeGatewayHandler } from '../../src/gateway.ts'
import { type AnyApi, type Client, createGatewayClient } from '../../src/index.ts'
import type { Exposure } from '../../src/internal/gateway.ts'
import { clientOf, type Options } from './blog.ts'
import { serve } from './server.ts'

/** For `describe.each`: all that lies above the operation seam must work the same both ways. */
export const WAYS = ['directly', 'through a gateway'] as const

function everything({ $api }: AnyApi) {
  const resources = Object.values($api.resources).map(({ name, operations }) => [
    name,
    Object.keys(operations),
  ])
  return Object.fromEntries([...resources, ...Object.keys($api.endpoints).map((name) => [name, true])])
}

/** The Node handler on a server that records its requests. By default it exposes everything. */
export async function startGateway(api: AnyApi, client: object, exposure: Partial<Exposure> = {}) {
  const handler = createNodeGatewayHandler(client as Client<AnyApi>, {
    expose: everything(api),
    onError() {},
    ...exposure,
  })
  return serve(({ json }, response) => handler(Object.assign(response.req, { body: json }), response))
}

export async function clientFor<A extends AnyApi>(
  way: (typeof WAYS)[number],
  api: A,
  baseUrl: string,
  options: Options<A> = {},
  exposure?: Partial<Exposure>,
) {
  const direct = clientOf(api, baseUrl, options)
  if (way === 'directly') return direct
  const client = createGatewayClient(api, { url: (await startGateway(api, direct, exposure)).url })
  onTestFinished(() => client.$close())
  return client as unknown as Client<A>
}
