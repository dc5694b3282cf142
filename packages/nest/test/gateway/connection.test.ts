import { once } from 'node:events'
import { request as send } from 'node:http'
import { Controller, VersioningType } from '@nestjs/common'
import { createGatewayClient } from '@restwright/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Gateway, getApiToken, RestwrightModule } from '../../src/index.ts'
import { blog, expose, post, rawPost } from '../support/blog.ts'
import { patiently, PLATFORMS, startApp, startBlog, startUpstream } from '../support/servers.ts'

/** Sends a request, and gives the function that hangs up and waits until the app has noticed. */
async function begin(app, url, method) {
  const arrived = once(app.getHttpServer(), 'request')
  const request = send(url, { method }).on('error', () => {})
  request.end()
  const [, response] = await arrived
  return async () => {
    request.destroy()
    await once(response, 'close')
    await new Promise(setImmediate)
  }
}

const finish = (response) =>
  response.setHeader('content-type', 'application/json').end(JSON.stringify(rawPost))

describe.each(PLATFORMS)('a browser that hangs up on %s', (platform) => {
  async function start(method, options?) {
    const started = await startBlog(platform, { timeout: false, ...options })
    const { app, url, upstream } = started
    const server = app.get(getApiToken(blog))
    const outcome = new Promise((resolve) => ['response', 'error'].map((event) => server.$on(event, resolve)))
    upstream.answer = () => 'hang'
    const hangUp = await begin(app, `${url}/posts/7`, method)
    await expect.poll(() => upstream.hanging.length, patiently).toBe(1)
    return { outcome, server, hangUp, held: upstream.hanging[0] }
  }

  test.each([false, { ttl: 60_000 }])('aborts the upstream read (cache: %j)', async (cache) => {
    const { hangUp, held } = await start('GET', { cache })
    await hangUp()
    await expect.poll(() => held.destroyed, patiently).toBe(true)
  })

  test('leaves a read that another call shares', async () => {
    const { server, hangUp, held } = await start('GET', { cache: { ttl: 60_000 } })
    const other = server.posts.get(7)
    await new Promise(setImmediate)
    await hangUp()
    finish(held)
    expect(await other).toEqual(post)
  })

  test('never aborts a write', async () => {
    const { outcome, hangUp, held } = await start('DELETE')
    await hangUp()
    finish(held)
    expect(await outcome).toMatchObject({ status: 200 })
  })

  test('sends no read where it left during the guards', async () => {
    const gate = Promise.withResolvers()
    const { app, url, upstream } = await startBlog(platform, {}, (nest) =>
      nest.useGlobalGuards({ canActivate: () => gate.promise }),
    )
    const failed = new Promise((resolve) => app.get(getApiToken(blog)).$on('error', resolve))
    await (
      await begin(app, `${url}/posts/7`, 'GET')
    )()
    gate.resolve(true)
    expect([(await failed).error.name, upstream.seen]).toEqual(['AbortError', []])
  })
})

describe.each(PLATFORMS)('versions under a global prefix on %s', (platform) => {
  test.each([
    ['the URI', { type: VersioningType.URI }, (version) => ({ path: `/api/v${version}/blog`, headers: {} })],
    [
      'a header',
      { type: VersioningType.HEADER, header: 'x-version' },
      (version) => ({ path: '/api/blog', headers: { 'x-version': version } }),
    ],
  ])('%s picks the gateway, and its live route', async (_, versioning, locate) => {
    @Controller({ path: 'blog', version: '1' })
    class Old extends Gateway(blog, { expose: { stats: true }, live: true }) {}
    @Controller({ path: 'blog', version: '2' })
    class New extends Gateway(blog, { expose, live: true }) {}
    const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: (await startUpstream()).url })]
    const { url } = await startApp(platform, { imports, controllers: [Old, New] }, (app) =>
      app.setGlobalPrefix('api').enableVersioning(versioning),
    )
    const heard = { 1: [], 2: [] }
    async function open(version) {
      const { path, headers } = locate(version)
      const client = createGatewayClient(blog, { url: url + path, headers, live: true })
      onTestFinished(() => client.$close())
      client.$on('invalidate', ({ paths }) => paths[0] === '/' || heard[version].push(...paths))
      await new Promise((resolve) => client.$on('response', resolve))
      return client
    }
    const [old, current] = [await open('1'), await open('2')]
    await expect(old.posts.get(7)).rejects.toMatchObject({ status: 404 })
    const { path, headers } = locate('2')
    await createGatewayClient(blog, { url: url + path, headers }).posts.delete(7)
    expect(await current.posts.get(7)).toEqual(post)
    await expect
      .poll(() => heard, patiently)
      .toEqual({ 1: ['/stats'], 2: expect.arrayContaining(['/posts/7']) })
  })
})
