import { onTestFinished } from 'vitest'
import { type AnyApi, type Client, createGatewayClient, RestwrightError } from '../../src/index.ts'
import { type Exposure, failureOf, routeTable, serve as answer } from '../../src/internal/gateway.ts'
import { bindingOf, unmapped } from '../../src/internal/runner.ts'
import { clientOf, type Options } from './blog.ts'
import { reply, serve } from './server.ts'

/** For `describe.each`: all that lies above the operation seam must work the same both ways. */
export const WAYS = ['directly', 'through a gateway'] as const

function everything({ $api }: AnyApi) {
  const resources = Object.values($api.resources).map(({ name, operations }) => [
    name,
    Object.keys(operations),
  ])
  return Object.fromEntries([...resources, ...Object.keys($api.endpoints).map((name) => [name, true])])
}

/** A gateway on a plain server, in place of the Nest controller. By default it exposes everything. */
export async function startGateway(api: AnyApi, client: object, exposure: Partial<Exposure> = {}) {
  const routes = routeTable(api, { expose: everything(api), ...exposure })
  return serve(async ({ method, url, headers, json }, response) => {
    for (const route of routes) {
      const match = new RegExp(`^${route.path.replace(/:(\w+)/g, '(?<$1>[^/?]+)')}(\\?|$)`).exec(url)
      if (!match || route.method !== method) continue
      const params = Object.fromEntries(
        Object.entries(match.groups ?? {}).map(([name, text]) => [name, decodeURIComponent(text)]),
      )
      const result = await answer(
        bindingOf(client).runner,
        route,
        { url, headers, params, body: json },
        {},
      ).catch((thrown: unknown) => {
        const error = unmapped(thrown)
        return error instanceof RestwrightError
          ? failureOf(error, false)
          : { status: 500, headers: {}, body: { message: String(error) } }
      })
      return reply(response, result.status, result.body, result.headers)
    }
    return reply(response, 404)
  })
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
