import { Controller, UseGuards } from '@nestjs/common'
import { map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { api, protocolSuite } from '../../../core/test/gateway/server/protocol-suite.ts'
import { Gateway, RestwrightModule } from '../../src/index.ts'
import { blog } from '../support/blog.ts'
import { PLATFORMS, startApp, startBlog, startGateway } from '../support/servers.ts'

it("keeps an Express app's own way of sending JSON", async () => {
  const seen: unknown[] = []
  const watch = (_, response, next) => {
    const { send } = response
    response.send = (text) => (seen.push(text), send.call(response, text))
    next()
  }
  const watched = await startBlog('express', {}, (app) => app.use(watch))
  expect([await (await fetch(`${watched.url}/posts/7`)).text()]).toEqual(seen)
  const spaced = await startBlog('express', {}, (app) =>
    app.getHttpAdapter().getInstance().set('json spaces', 2),
  )
  expect(await (await fetch(`${spaced.url}/posts/7`)).text()).toContain('\n  "id": 7')
})

describe.each(PLATFORMS)('on %s', (platform) => {
  protocolSuite(async (client, options) => {
    @Controller('api')
    class TestGateway extends Gateway(api, { files: true, ...options }) {}
    const root = RestwrightModule.forRoot({ api, ...client, ambientRequest: false })
    return (await startApp(platform, { imports: [root], controllers: [TestGateway] })).url
  })

  it('tags a read as an interceptor has left it', async () => {
    const { url } = await startGateway(
      platform,
      blog,
      { expose: { posts: ['get'] }, etag: true },
      {},
      (app) => {
        app.enableCors({ origin: true })
        app.useGlobalInterceptors({
          intercept: (context, next) =>
            next
              .handle()
              .pipe(
                map((post) => ({ ...post, title: context.switchToHttp().getRequest().headers['x-user'] })),
              ),
        })
      },
    )
    const ask = (user: string, etag = '') =>
      fetch(`${url}/posts/7`, { headers: { 'x-user': user, 'if-none-match': etag } })
    const { headers } = await ask('ann')
    expect(headers.get('vary')).toBe('*')
    const etag = headers.get('etag')!
    expect([(await ask('ann', etag)).status, (await ask('bob', etag)).status]).toEqual([304, 200])
  })

  it('hands interceptors one frozen result for the hits that it reuses', async () => {
    const seen: object[] = []
    const { url } = await startGateway(
      platform,
      blog,
      { expose: { posts: ['get'] }, reuse: true },
      { cache: { ttl: 60_000 } },
      (app) =>
        app.useGlobalInterceptors({
          intercept: (_, next) => next.handle().pipe(map((post) => ({ ...post, turn: seen.push(post) }))),
        }),
    )
    for (const turn of [1, 2, 3])
      expect(await (await fetch(`${url}/posts/7`)).json()).toMatchObject({ id: 7, turn })
    expect([seen[2] === seen[1], Object.isFrozen(seen[2])]).toEqual([true, true])
  })

  it('lets no file cross without "files", since guards and middleware may not know of them', async () => {
    const { url } = await startGateway(platform, api, { expose: { content: true, attach: true } })
    const upload = await fetch(`${url}/photos`, {
      method: 'POST',
      headers: { 'content-type': 'application/vnd.restwright.upload', 'restwright-operation': 'attach' },
      body: '{"files":[],"body":{"title":"a","photos":[]}}\n',
    })
    const download = await fetch(`${url}/files/a/~file`)
    expect([upload.status, download.status]).toEqual([415, 404])
    expect(await download.text()).toContain('files: true')
  })

  it("guards a download as its operation's own route", async () => {
    const names: string[] = []
    const guard = UseGuards({ canActivate: (context) => !names.push(context.getHandler().name) })
    const { url } = await startGateway(platform, api, {
      expose: { content: true },
      files: true,
      decorators: { content: [guard] },
    })
    expect([(await fetch(`${url}/files/a/~file`)).status, names]).toEqual([403, ['content']])
  })
})
