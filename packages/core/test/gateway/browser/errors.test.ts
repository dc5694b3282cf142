import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { createGatewayHandler } from '../../../src/gateway.ts'
import * as full from '../../../src/index.ts'
import { toRoutes } from '../../../src/internal/routes.ts'
import * as lite from '../../../src/lite.ts'
import { clientOf } from '../../support/blog.ts'
import { failureOf, reply, type Route, serve } from '../../support/server.ts'

const { defineApi, endpoint } = full
const Word = z.object({ word: z.string() })
const api = defineApi({
  name: 'hooks',
  endpoints: {
    read: endpoint({ method: 'GET', path: '/hooks/{webhookToken}', response: Word }),
    bot: endpoint({ method: 'POST', path: '/bot{webhookToken}/send/' }),
    bare: endpoint({ method: 'GET', path: '/{webhookToken}', events: Word }),
    ping: endpoint({ method: 'POST', path: '/ping', response: Word }),
  },
})
const routes = lite.defineRoutes<typeof api>(JSON.parse(JSON.stringify(toRoutes(api))), [])
const params = { webhookToken: 's3cr3t:v/4lue' }
const never = () => new Promise<never>(() => {})

async function gatewayTo(route: Route, settings = {}) {
  const upstream = await serve(route)
  const reported: unknown[] = []
  const handler = createGatewayHandler(clientOf(api, upstream.url, { retry: false, ...settings }), {
    basePath: '/api',
    expose: { read: true, bot: true, bare: true, ping: true },
    onError: (error) => void reported.push(error),
  })
  const fetch = (url: string, init: RequestInit) => handler(new Request(`http://app${url}`, init))
  return { reported, options: { url: '/api', fetch } }
}

const staged = {
  full: (options) => full.createGatewayClient(api, options),
  'lite with streams': (options) =>
    lite.createGatewayClient(routes, { ...options, features: [lite.streams] }),
}
const plain = (options) => lite.createGatewayClient(routes, options)

describe.each(Object.entries({ ...staged, lite: plain }))('the %s client', (name, create) => {
  it("keeps a path's secret out of errors and events", async () => {
    const seen: unknown[] = []
    const { options, reported } = await gatewayTo(({ url, method }, response) =>
      reply(response, method === 'GET' ? 422 : 500, { errors: { url: [`no hook at ${url}`] } }),
    )
    const quoting = async (url: string) => Response.json({ message: `No route to ${url}.` }, { status: 404 })
    const offline = () => Promise.reject(new TypeError('fetch failed'))
    for (const fetch of [options.fetch, quoting, offline]) {
      const client = create({ ...options, fetch })
      if (name !== 'lite') {
        for (const event of ['request', 'response', 'retry', 'error'] as const)
          client.$on(event, (details) => seen.push(details))
        seen.push(await failureOf(client.bare({ params })))
      }
      for (const call of [client.read, client.bot]) {
        const error = await failureOf(call({ params }))
        seen.push(error, error.response?.url)
      }
    }
    const text = inspect([seen, reported], { depth: 9, maxArrayLength: null })
    expect(text).toContain('/api/hooks/[redacted]')
    expect(text).not.toContain('s3cr3t')
  })

  it('says whether a write that timed out was sent', async () => {
    const slow = await gatewayTo(never, { timeout: 50 })
    const stuck = await gatewayTo(never, { timeout: 50, auth: full.bearer(never) })
    const errors = await Promise.all(
      [slow.options, { ...slow.options, timeout: 10 }, stuck.options].map((options) =>
        failureOf(create(options).ping()),
      ),
    )
    expect(errors).toMatchObject([true, true, false].map((sent) => ({ code: 'TIMEOUT', sent })))
  })

  it('throws for a setting that would have no effect', async () => {
    const client = create((await gatewayTo(never)).options)
    expect(() => client.$with({ cache: false } as never)).toThrow(full.DefinitionError)
    await expect(client.read({ params, cache: { ttl: 5 } })).rejects.toThrow(full.InputError)
  })
})

it.each(Object.entries(staged))(
  'the %s client says that nothing was sent before a timeout',
  async (_, create) => {
    const { options } = await gatewayTo(never)
    for (const settings of [
      { timeout: 10, auth: full.bearer(never) },
      { deadline: 10, headers: never },
    ])
      expect(await failureOf(create({ ...options, ...settings }).ping())).toMatchObject({
        code: 'TIMEOUT',
        sent: false,
      })
  },
)

it.each(['development', 'production'])('a lite client makes every check in %s', async (mode) => {
  vi.stubEnv('NODE_ENV', mode)
  onTestFinished(() => void vi.unstubAllEnvs())
  const { options } = await gatewayTo(() => ({ word: 'a' }))
  const client = plain(options)
  const wrapping = plain({
    ...options,
    async fetch(url, init) {
      const response = await options.fetch(url, init)
      return Response.json({ data: await response.json() }, response)
    },
  })
  expect(await failureOf(wrapping.ping())).toMatchObject({ code: 'PARSE', written: {} })
  await expect(client.bare({ params })).rejects.toThrow(/import streams/)
  await expect(client.ping({ query: { a: 1 } } as never)).rejects.toThrow(lite.InputError)
  await expect(client.ping({ body: { a: 1 } })).rejects.toThrow(lite.InputError)
  await expect(client.$invalidate(7 as never)).rejects.toThrow(lite.RestwrightError)
  expect(() => client.$on('eror' as never, () => {})).toThrow(lite.DefinitionError)
  expect(() => plain({})).toThrow(lite.DefinitionError)
  expect(() => lite.createGatewayClient(api, options)).toThrow(lite.DefinitionError)
})
