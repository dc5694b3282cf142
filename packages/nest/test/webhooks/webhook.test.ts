import { once } from 'node:events'
import { request } from 'node:http'
import { Body, Controller, Injectable, Module, Post, VersioningType } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import { signDelivery } from '@restwright/core/testing'
import { defineWebhook, signatures } from '@restwright/core/webhooks'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { getApiToken, RestwrightModule, Webhook } from '../../src/index.ts'
import { blog } from '../support/blog.ts'
import { PLATFORMS } from '../support/servers.ts'

const secret = 'a secret'
const webhook = defineWebhook({
  name: 'posts',
  api: blog,
  signature: signatures.github(),
  events: { post: { schema: z.object({ id: z.number() }), invalidates: ['/posts/{id}'] } },
})
const sign = (options = {}) =>
  signDelivery(webhook, { secret, event: 'post', payload: '{ "id": 7 }', ...options })

@Injectable()
class Work {
  readonly secret = secret
  readonly run = vi.fn()
}

const withWork = {
  inject: [Work],
  useFactory: (work: Work) => ({
    secret: work.secret,
    maxBytes: 1000,
    on: { post: ({ id }) => work.run(id) },
  }),
}

function appModule(options, definition = webhook) {
  @Controller('hook')
  class Hook extends Webhook(definition, options) {}
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' })]
  @Module({ imports, controllers: [Hook], providers: [Work] })
  class App {}
  return App
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const adapter = () => (platform === 'express' ? new ExpressAdapter() : new FastifyAdapter())

  async function start(options: object = withWork, appOptions: object = { rawBody: true }, definition?) {
    const all = { logger: false, forceCloseConnections: true, abortOnError: false, ...appOptions } as const
    const app = await NestFactory.create(appModule(options, definition), adapter(), all)
    // Nest 11's Fastify would wait for a refused body that is still on its way.
    onTestFinished(() => (app.getHttpServer().closeAllConnections(), app.close()))
    await app.listen(0, '127.0.0.1')
    const url = `${await app.getUrl()}/hook`
    const paths: string[] = []
    app.get(getApiToken(blog)).$on('invalidate', (event) => paths.push(...event.paths))
    return { app, url, paths, run: app.get(Work).run, post: async (init) => (await fetch(url, init)).status }
  }

  it.each([false, true])('invalidates, and runs a provider once (form: %s)', async (form) => {
    const { post, paths, run } = await start()
    const delivery = sign({ form })
    expect([await post(delivery), paths]).toEqual([204, ['/posts/7']])
    expect([await post(delivery), run.mock.calls]).toEqual([204, [[7]]])
  })

  it('refuses a wrong signature and a large body, and fails with its handler', async () => {
    const { post, paths, run } = await start()
    expect(await post(sign({ secret: 'wrong' }))).toBe(401)
    expect([await post(sign({ payload: '{}'.padEnd(1001) })), paths]).toEqual([413, []])
    run.mockRejectedValue(new Error('down'))
    expect(await post(sign())).toBe(500)
  })

  it("sends a handler's Response byte for byte, with each cookie, and to a repeat too", async () => {
    const headers = [
      ['content-type', 'image/png'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ] as [string, string][]
    const post = () => new Response(new Uint8Array([255, 0]), { status: 201, headers })
    const { url } = await start({ secret, on: { post } })
    const delivery = sign()
    for (const cookies of [['a=1', 'b=2'], []]) {
      const response = await fetch(url, delivery)
      expect([response.status, response.headers.get('content-type')]).toEqual([201, 'image/png'])
      expect([response.headers.getSetCookie(), [...new Uint8Array(await response.arrayBuffer())]]).toEqual([
        cookies,
        [255, 0],
      ])
    }
  })

  it('verifies a signature that covers the URL', async () => {
    const twilio = defineWebhook({
      name: 'sms',
      api: blog,
      signature: signatures.twilio(),
      events: { sms: {} },
    })
    const { url } = await start({ secret }, undefined, twilio)
    const delivery = signDelivery(twilio, {
      secret,
      event: 'sms',
      payload: { Body: 'a b' },
      url: `${url}?a=1`,
    })
    expect([
      (await fetch(`${url}?a=1`, delivery)).status,
      (await fetch(`${url}?a=2`, delivery)).status,
    ]).toEqual([204, 401])
  })

  it('reads a type that the app has no parser for', async () => {
    const { post, paths } = await start({ secret })
    const delivery = sign()
    delivery.headers['content-type'] = 'application/cloudevents+json'
    expect([await post(delivery), paths]).toEqual([204, ['/posts/7']])
  })

  it('refuses a wrong signature before anything parses the body', async () => {
    const { post } = await start()
    expect(await post(sign({ secret: 'wrong', payload: '{ not JSON' }))).toBe(401)
  })

  it("goes by maxBytes, and not by the limit of the app's parser", async () => {
    const { post } = await start({ secret, maxBytes: 3_000_000 })
    expect(await post(sign({ payload: '{ "id": 7 }'.padEnd(3_000_000) }))).toBe(204)
    expect(await post(sign({ payload: '{ "id": 7 }'.padEnd(3_000_001) }))).toBe(413)
  })

  it('refuses a body as it passes maxBytes, and lets the sender finish', async () => {
    const { url } = await start()
    const sending = request(url, { method: 'POST', headers: sign().headers })
    // Closing the app resets the connection.
    sending.on('error', () => {}).write(' '.repeat(1001))
    const [response] = await once(sending, 'response')
    expect(response.statusCode).toBe(413)
    response.on('error', () => {}).resume()
    await once(sending.end(Buffer.alloc(30_000_000)), 'finish')
  })

  it.runIf(platform === 'fastify')('takes an injected request', async () => {
    const { app } = await start()
    const { headers, body } = sign()
    const answer = await app.inject({ method: 'POST', url: '/hook', headers, payload: Buffer.from(body) })
    expect(answer.statusCode).toBe(204)
  })

  it('is found under a prefix and a version, and leaves the routes beside it their parser', async () => {
    @Controller({ path: 'hooks', version: '1' })
    class Neighbour {
      @Post('echo')
      echo(@Body() body: unknown) {
        return body
      }
    }
    @Controller({ path: 'hooks/:tenant', version: '1' })
    class Hook extends Webhook(webhook, { secret }) {}
    const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' })]
    const module = await Test.createTestingModule({ imports, controllers: [Neighbour, Hook] }).compile()
    const app = module.createNestApplication(adapter(), { rawBody: true, logger: false })
    const types: unknown[] = []
    app.setGlobalPrefix('api').enableVersioning()
    if (platform === 'express') app.useBodyParser('json', { type: '*/*' })
    app.useGlobalGuards({
      canActivate: (context) => types.push(context.switchToHttp().getRequest().headers['content-type']) > 0,
    })
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    const url = `${await app.getUrl()}/api/v1/hooks`
    expect((await fetch(`${url}/acme`, sign())).status).toBe(204)
    expect((await fetch(`${url}/acme?a=1`, sign({ secret: 'wrong', payload: '{' }))).status).toBe(401)
    expect(await (await fetch(`${url}/echo`, sign())).json()).toEqual({ id: 7 })
    expect(types).toEqual(Array(3).fill('application/json'))
  })

  it('shares its path with another version that needs the parser', async () => {
    @Controller({ path: 'hook', version: '1' })
    class Hook extends Webhook(webhook, { secret }) {}
    @Controller({ path: 'hook', version: '2' })
    class Echo {
      @Post()
      echo(@Body() body: unknown) {
        return body
      }
    }
    const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' })]
    const module = await Test.createTestingModule({ imports, controllers: [Hook, Echo] }).compile()
    const app = module.createNestApplication(adapter(), { rawBody: true, logger: false })
    app.enableVersioning({ type: VersioningType.HEADER, header: 'x-version' })
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    const url = `${await app.getUrl()}/hook`
    const send = (version: string, delivery = sign()) =>
      fetch(url, { ...delivery, headers: { ...delivery.headers, 'x-version': version } })
    expect([(await send('1')).status, await (await send('2')).json()]).toEqual([204, { id: 7 }])
  })

  it('fails at boot without rawBody, or without a secret', async () => {
    await expect(start({ secret }, {})).rejects.toThrow('NestFactory.create(AppModule, { rawBody: true })')
    await expect(start({ secret: undefined })).rejects.toThrow('"secret" is not set')
  })

  it('boots in a testing module that has rawBody', async () => {
    const module = await Test.createTestingModule({ imports: [appModule({ secret })] }).compile()
    const app = module.createNestApplication(adapter(), { rawBody: true, logger: false })
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    expect((await fetch(`${await app.getUrl()}/hook`, sign())).status).toBe(204)
  })

  it('fails at boot in a testing module that lacks it', async () => {
    const module = await Test.createTestingModule({ imports: [appModule({ secret })] }).compile()
    await expect(module.createNestApplication(adapter(), { logger: false }).init()).rejects.toThrow('rawBody')
  })
})

it('boots in a worker that serves no HTTP', async () => {
  const context = await NestFactory.createApplicationContext(appModule({ secret }), { logger: false })
  expect(context.get(Work).secret).toBe(secret)
  await context.close()
})
