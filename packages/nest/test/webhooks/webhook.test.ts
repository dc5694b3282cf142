import { Controller, Injectable, Module } from '@nestjs/common'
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

function appModule(options) {
  @Controller('hook')
  class Hook extends Webhook(webhook, options) {}
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' })]
  @Module({ imports, controllers: [Hook], providers: [Work] })
  class App {}
  return App
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const adapter = () => (platform === 'express' ? new ExpressAdapter() : new FastifyAdapter())

  async function start(options: object = withWork, appOptions: object = { rawBody: true }) {
    const all = { logger: false, forceCloseConnections: true, abortOnError: false, ...appOptions } as const
    const app = await NestFactory.create(appModule(options), adapter(), all)
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    const url = `${await app.getUrl()}/hook`
    const paths: string[] = []
    app.get(getApiToken(blog)).$on('invalidate', (event) => paths.push(...event.paths))
    return { paths, run: app.get(Work).run, post: async (init) => (await fetch(url, init)).status }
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

  it('reads a body that no parser has read', async () => {
    const { post, paths } = await start({ secret })
    const delivery = sign()
    delivery.headers['content-type'] = 'application/cloudevents+json'
    // Fastify itself refuses a type that it has no parser for.
    expect([await post(delivery), paths]).toEqual(platform === 'express' ? [204, ['/posts/7']] : [415, []])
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
