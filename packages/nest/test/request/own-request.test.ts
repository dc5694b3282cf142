import { AsyncResource } from 'node:async_hooks'
import { Controller, Get, Logger, UseInterceptors } from '@nestjs/common'
import { APP_FILTER, ApplicationConfig } from '@nestjs/core'
import {
  AuthError,
  bearer,
  belongsTo,
  createGatewayClient,
  defineApi,
  entity,
  resource,
  slidingWindow,
} from '@restwright/core'
import { authorizationCode, clientCredentials } from '@restwright/core/oauth'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import {
  forwardBearer,
  Gateway,
  getApiToken,
  InjectApi,
  RequestClient,
  RestwrightExceptionFilter,
  RestwrightModule,
} from '../../src/index.ts'
import { boot, patiently, PLATFORMS, rejection, startApp, startUpstream } from '../support/servers.ts'

const Item = entity({ name: 'Item', fields: { id: z.number(), ownerId: z.number(), token: z.string() } })
const crm = defineApi({ name: 'crm', resources: { users: resource({ path: '/users', entity: Item }) } })
const shop = defineApi({
  name: 'shop',
  resources: { orders: resource({ path: '/orders', entity: Item }) },
  relations: { orders: { owner: belongsTo(crm.users, 'ownerId') } },
})
const TOKENS = ['Bearer ann', 'Bearer bob']
const oauth = { tokenUrl: 'http://127.0.0.1/token', clientId: 'app', clientSecret: 'secret' }
const signIn = { ...oauth, authorizationUrl: 'http://127.0.0.1/auth', redirectUri: 'http://127.0.0.1/back' }

/** Runs all work in the async context of its first caller, as a queue does. */
function pool() {
  let first
  return (work) => (first ??= new AsyncResource('pool')).runInAsyncScope(work)
}

function pooled() {
  const run = pool()
  return UseInterceptors({ intercept: (_context, next) => run(() => next.handle()) })
}

async function start(platform, controller, options = {}, crmOptions = options, configure?) {
  const upstream = await startUpstream(({ headers }) => ({
    body: { id: 1, ownerId: 1, token: headers.authorization },
  }))
  const common = { baseUrl: upstream.url, tokenProvider: forwardBearer() }
  const imports = [
    RestwrightModule.forRoot({ api: shop, ...common, related: [crm], ...options }),
    RestwrightModule.forRoot({ api: crm, ...common, ...crmOptions }),
  ]
  const providers = [{ provide: APP_FILTER, useClass: RestwrightExceptionFilter }]
  const { app, url } = await startApp(platform, { imports, providers, controllers: [controller] }, configure)
  const ask = async (path, authorization) => (await fetch(url + path, { headers: { authorization } })).json()
  return { app, url, upstream, ask }
}

function controllers() {
  const run = pool()
  @Controller()
  class Orders {
    constructor(
      @InjectApi(shop) readonly api,
      @InjectApi(crm) readonly crmApi,
    ) {}
    @Get('bound')
    bound(@RequestClient(shop) client) {
      return run(() => client.orders.get(1))
    }
    @Get('including')
    including(@RequestClient(shop) client) {
      return run(() => client.$with({ context: { region: 'eu' } }).orders.get(1, { include: ['owner'] }))
    }
    @Get('unbound')
    unbound() {
      return this.api.orders.get(1).catch(({ message }) => ({ message }))
    }
    @Get('crm')
    crm() {
      return this.crmApi.users.get(1)
    }
  }
  return Orders
}

describe.each(PLATFORMS)('on %s', (platform) => {
  test.each([true, false])(
    "a gateway's include reaches another API as its user (ambient: %s)",
    async (on) => {
      @pooled()
      @Controller()
      class Shop extends Gateway(shop, { expose: { orders: ['get'] }, includable: [crm.users.get] }) {}
      const { ask } = await start(platform, Shop, { ambientRequest: on })
      for (const token of TOKENS)
        expect(await ask('/orders/1?$include=["owner"]', token)).toMatchObject({ token, owner: { token } })
    },
  )

  test.each([true, false])("so does a bound client's (ambient: %s)", async (on) => {
    const { ask } = await start(platform, controllers(), { ambientRequest: on })
    for (const token of TOKENS)
      expect(await ask('/including', token)).toMatchObject({ token, owner: { token } })
  })

  test("a call in authorize or in the live filter is made as the gateway's user", async () => {
    const asked = []
    @pooled()
    @Controller()
    class Shop extends Gateway(shop, { expose: { orders: ['get'] }, live: true }) {
      @InjectApi(crm) readonly crmApi
      async check(request) {
        asked.push([request.headers.authorization, (await this.crmApi.users.get(1)).token])
        return true
      }
      $authorize(_call, request) {
        return this.check(request)
      }
      $filterLive(_path, request) {
        return this.check(request)
      }
    }
    const { app, ask, url } = await start(platform, Shop)
    const streams = []
    for (const authorization of TOKENS) {
      await ask('/orders/1', authorization)
      streams.push(await fetch(`${url}/~live`, { headers: { authorization } }))
    }
    await app.get(getApiToken(shop)).$invalidate('/orders/1', { exact: true })
    // For each user: the read, the filter, and the read behind the live path.
    await expect.poll(() => asked.length, patiently).toBe(6)
    expect(asked.map(([, used]) => used)).toEqual(asked.map(([own]) => own))
    for (const stream of streams) await stream.body.cancel()
  })

  test('a cache scope, a throttle key and a background refresh get the bound request', async () => {
    const keys = []
    const userOf = ({ request }) => request.headers.authorization
    const { ask, upstream } = await start(platform, controllers(), {
      cache: { ttl: 1, staleWhileRevalidate: 600_000, scope: userOf },
      throttle: [
        slidingWindow({ limit: 1000, window: 1000, key: (context) => keys[keys.push(userOf(context)) - 1] }),
      ],
    })
    for (const token of TOKENS) {
      const before = upstream.seen.length
      const readAgain = async () => {
        expect(await ask('/bound', token)).toMatchObject({ token })
        return upstream.seen.filter(({ headers }) => headers.authorization === token).length
      }
      await expect.poll(readAgain, patiently).toBeGreaterThan(2)
      expect(keys.slice(before)).toContain(token)
    }
  })

  test("the app's own pipes leave a bound client alone", async () => {
    const copying = { transform: (value) => (typeof value === 'object' ? structuredClone(value) : value) }
    const { ask } = await start(platform, controllers(), {}, {}, (app) => app.useGlobalPipes(copying))
    expect(await ask('/bound', 'Bearer ann')).toMatchObject({ token: 'Bearer ann' })
  })

  test('ambientRequest: false holds for its own client, beside one that reads the ambient request', async () => {
    const { ask } = await start(platform, controllers(), { ambientRequest: false }, {})
    expect((await ask('/unbound', 'Bearer ann')).message).toMatch(/forwardBearer\(\).*@RequestClient\(\)/)
    expect(await ask('/crm', 'Bearer ann')).toMatchObject({ token: 'Bearer ann' })
  })

  test('with ambientRequest: false everywhere, no interceptor or middleware is installed', async () => {
    const installed = async (ambientRequest) => {
      let use
      const spy = (app) => (use = vi.spyOn(app.getHttpAdapter(), 'use'))
      const { app } = await start(platform, controllers(), { ambientRequest }, undefined, spy)
      const middleware = use.mock.calls.filter(([handler]) => handler.name === 'enter')
      return [app.get(ApplicationConfig).getGlobalInterceptors().length > 0, middleware.length > 0]
    }
    expect(await installed(true)).toEqual([true, true])
    expect(await installed(false)).toEqual([false, false])
  })

  test("a client's middleware that queues does not change whose call it is", async () => {
    const run = pool()
    const { ask } = await start(platform, controllers(), {
      middleware: [(request, next) => run(() => next(request))],
    })
    for (const token of TOKENS) expect(await ask('/unbound', token)).toMatchObject({ token })
  })

  test('a user who must sign in gets 401 from a gateway and from the filter', async () => {
    @Controller()
    class Shop extends Gateway(shop, { expose: { orders: ['get'] } }) {
      @Get('bound')
      bound(@RequestClient(shop) client) {
        return client.orders.get(1)
      }
    }
    const tokenProvider = authorizationCode({ ...signIn, user: ({ request }) => request.headers.host })
    const { url, ask } = await start(platform, Shop, { tokenProvider, ambientRequest: false })
    const error = await rejection(createGatewayClient(shop, { url }).orders.get(1))
    expect(error).toMatchObject({ name: 'UnauthorizedError', status: 401 })
    expect(await ask('/bound', '')).toMatchObject({ statusCode: 401, message: 'the user must sign in' })
  })
})

const root = (options) => RestwrightModule.forRoot({ api: crm, baseUrl: 'http://127.0.0.1', ...options })
const clientOf = async (options) =>
  (await boot({ imports: [root({ ambientRequest: false, ...options })] })).get(getApiToken(crm))

test.each([
  ['one that throws', { tokenProvider: ({ request }) => request.user.token }],
  ['one that gives nothing', { tokenProvider: async ({ request }) => request?.user.token }],
  ['a profile', { auth: { default: bearer(({ request }) => request?.user.token) } }],
  ['OAuth', { tokenProvider: authorizationCode({ ...signIn, user: ({ request }) => request?.user.id }) }],
])('a per-user provider refuses an unbound call and names the decorator: %s', async (_name, options) => {
  const error = await rejection((await clientOf(options)).users.get(1))
  expect(error).toBeInstanceOf(AuthError)
  expect(error.message).toContain('@RequestClient()')
  expect(error.signInRequired).toBeUndefined()
})

test('a failure that is not for lack of a request stays as it is', async () => {
  const tokenProvider = authorizationCode({
    ...signIn,
    user: ({ request, user }) => user ?? request?.user.id,
  })
  const job = (await clientOf({ tokenProvider })).users.get(1, { context: { user: 'ann' } })
  await expect(job).rejects.toMatchObject({ signInRequired: true })
  const tokenless = (await clientOf({ tokenProvider: () => undefined })).users.get(1)
  await expect(tokenless).rejects.toThrow(/gave no token/)
})

test('a misplaced option or decorator is refused', async () => {
  expect(() => root({ ambientRequest: 'no' })).toThrow(/must be true or false/)
  const useFactory = () => ({ baseUrl: 'http://127.0.0.1', ambientRequest: false })
  const imports = [RestwrightModule.forRootAsync({ api: crm, useFactory })]
  await expect(boot({ imports })).rejects.toThrow(/beside the factory/)
  expect(() => RequestClient(crm)(class {}, undefined, 0)).toThrow(/@InjectApi/)
})

describe('the warning at boot', () => {
  async function warnings(...options) {
    const warn = vi.spyOn(Logger.prototype, 'warn')
    onTestFinished(() => warn.mockRestore())
    await boot({ imports: options.map(root) })
    return warn.mock.calls.map(([message]) => message)
  }

  test('comes once, and names each client that may be per-user', async () => {
    expect(
      await warnings(
        { name: 'a', tokenProvider: forwardBearer() },
        { name: 'b', tokenProvider: authorizationCode(signIn) },
        { name: 'c', auth: { own: bearer(({ request }) => request.token) } },
        { name: 'd', tokenProvider: (...all) => all[0].request.token },
        { name: 'e', cache: { scope: ({ request }) => request.user } },
        { name: 'f', tokenProvider: 'fixed' },
      ),
    ).toEqual([expect.stringMatching(/of (crm \([a-e]\),? ){5}may.*ambientRequest: false.*@RequestClient/)])
  })

  test('does not come where the option is set, or nothing can read a request', async () => {
    const options = [
      { tokenProvider: forwardBearer(), ambientRequest: true },
      { tokenProvider: forwardBearer(), ambientRequest: false },
      { tokenProvider: () => 'fixed', cache: { scope: () => 'app' } },
      { tokenProvider: { async getToken() {} } },
      { tokenProvider: clientCredentials(oauth) },
      { auth: bearer('fixed') },
      {},
    ]
    expect(await warnings(...options.map((own, index) => ({ ...own, name: `n${index}` })))).toEqual([])
  })
})
