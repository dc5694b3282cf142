import { Controller, Post, UseGuards, UseInterceptors } from '@nestjs/common'
import { DefinitionError } from '@restwright/core'
import { endWith, of, Subject, takeUntil } from 'rxjs'
import { describe, expect, test } from 'vitest'
import { getApiToken, Invalidates, RestwrightModule } from '../../src/index.ts'
import { blog } from '../support/blog.ts'
import { patiently, PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

async function start(platform) {
  const upstream = await startUpstream()
  const [giveUp, finish] = [new Subject(), Promise.withResolvers()]
  const impatient = { intercept: (_, next) => next.handle().pipe(takeUntil(giveUp), endWith('gave up')) }
  @Controller()
  class Imports {
    @Post('import/:id')
    @Invalidates(blog, ['/posts/{id}', '/users/{userId}/posts'])
    one() {
      return of('done')
    }
    @Post('fail/:id')
    @Invalidates(blog, '/posts/{id}')
    fail() {
      throw new Error('halfway')
    }
    @Post('refused')
    @UseGuards({ canActivate: () => false })
    @Invalidates(blog, '/posts')
    refused() {}
    @Post('eu')
    @Invalidates(blog, '/posts', { name: 'eu', exact: true })
    eu() {}
    @Post('slow')
    @Invalidates(blog, '/posts')
    @UseInterceptors(impatient)
    async slow() {
      await new Promise(setImmediate)
      giveUp.next(undefined)
      await finish.promise
    }
  }
  const imports = [undefined, 'eu'].map((name) =>
    RestwrightModule.forRoot({ api: blog, name, baseUrl: upstream.url, cache: { ttl: 60_000 } }),
  )
  const { app, url } = await startApp(platform, { imports, controllers: [Imports] })
  const client = app.get(getApiToken(blog))
  const dropped = []
  client.$on('invalidate', ({ paths }) => dropped.push(...paths))
  return { app, client, upstream, dropped, finish, post: (path) => fetch(url + path, { method: 'POST' }) }
}

describe.each(PLATFORMS)('@Invalidates on %s', (platform) => {
  test("drops the route's item and no other, and widens an unknown placeholder", async () => {
    const { client, upstream, dropped, post } = await start(platform)
    const read = () => Promise.all([client.posts.get(7), client.posts.get(8)])
    await read()
    expect(await (await post('/import/7')).text()).toBe('done')
    await read()
    expect(upstream.seen.slice(2).map(({ url }) => url)).toEqual(['/posts/7'])
    expect(dropped).toEqual(['/posts/7', '/users/*/posts'])
  })

  test('escapes a param, and widens a number in another spelling', async () => {
    const { dropped, post } = await start(platform)
    for (const id of ['a%2Fb%3F', '%7Bx%7D', '007']) await post(`/fail/${id}`)
    expect(dropped).toEqual(['/posts/a%2Fb%3F', '/posts/%7Bx%7D', '/posts/*'])
  })

  test('is done before the response is sent, also that of a failure', async () => {
    const { app, client, post } = await start(platform)
    const sent = []
    let response
    app.getHttpServer().prependListener('request', (_, outgoing) => (response = outgoing))
    client.$invalidate = async () => {
      await new Promise(setImmediate)
      sent.push(response.headersSent)
    }
    expect([(await post('/import/7')).status, (await post('/fail/7')).status]).toEqual([201, 500])
    expect(sent).toEqual([false, false])
  })

  test('waits for a handler that an interceptor has given up on', async () => {
    const { dropped, finish, post } = await start(platform)
    expect(await (await post('/slow')).text()).toBe('gave up')
    expect(dropped).toEqual([])
    finish.resolve()
    await expect.poll(() => dropped, patiently).toEqual(['/posts'])
  })

  test('drops nothing where a guard refuses, and only in the named client', async () => {
    const { app, dropped, post } = await start(platform)
    const targets = []
    app.get(getApiToken(blog, 'eu')).$on('invalidate', (event) => targets.push(...event.targets))
    await post('/refused')
    await post('/eu')
    expect([dropped, targets]).toEqual([[], [{ path: '/posts', exact: true }]])
  })
})

test.each(['/posts/:id', 'https://blog.test/posts', undefined, []].map((paths) => [paths]))(
  'the path %j is refused at once',
  (paths) => {
    expect(() => Invalidates(blog, paths)).toThrow(DefinitionError)
  },
)
