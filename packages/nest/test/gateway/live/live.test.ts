import { Controller, type INestApplication, Inject, Scope, UseGuards } from '@nestjs/common'
import { type Client, createGatewayClient, DefinitionError } from '@restwright/core'
import { bindingOf } from '@restwright/core/internal/gateway'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Gateway, getApiToken, RestwrightModule } from '../../../src/index.ts'
import { AMBIENT } from '../../../src/request/ambient-request.ts'
import { blog, expose } from '../../support/blog.ts'
import { patiently, PLATFORMS, startApp, startBlog, startGateway } from '../../support/servers.ts'
import compression from 'compression'

const serverClient = (app: INestApplication) => app.get<Client<typeof blog>>(getApiToken(blog))
const root = () => RestwrightModule.forRoot({ api: blog, baseUrl: 'http://blog.test' })

/** A connected client, with the paths of each `invalidate` event. */
async function openTab(url: string, user = 'ann') {
  const client = createGatewayClient(blog, { url, live: true, headers: { user } })
  onTestFinished(() => client.$close())
  const heard: string[] = []
  // Whether a first connect invalidates everything depends on how young the app is.
  client.$on('invalidate', ({ paths }) => paths[0] === '/' || heard.push(paths.join(' ')))
  await new Promise((resolve) => client.$on('response', resolve))
  return { client, heard }
}

describe.each(PLATFORMS)('live events on %s', (platform) => {
  test('a write reaches another tab, and its own tab once', async () => {
    const { app, url } = await startGateway(platform, blog, { expose, live: true })
    const [ann, bob] = [await openTab(url), await openTab(url)]
    await ann.client.posts.update(7, { title: 'New' })
    await expect.poll(() => bob.heard, patiently).toEqual(['/posts /posts/7 /posts/featured /stats'])
    await serverClient(app).$invalidate('/drafts')
    await expect.poll(() => ann.heard.slice(1), patiently).toEqual(['/drafts'])
  })

  test('the stream is plain Server-Sent Events, with CORS, under compression', async () => {
    const { app, url } = await startGateway(platform, blog, { expose, live: true }, {}, (starting) => {
      starting.enableCors({ origin: 'http://app.test' })
      starting.use(compression({ threshold: 0 }))
    })
    const response = await fetch(`${url}/~live`, { headers: { origin: 'http://app.test' } })
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store, no-transform',
      'access-control-allow-origin': 'http://app.test',
    })
    await serverClient(app).$invalidate(['/posts/secret-stats', '/drafts/1', '/posts/7'])
    let text = ''
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
      text += chunk
      if (text.includes('targets')) break
    }
    expect(text.replace(/"quiet":\d+/, '"quiet":0')).toBe(
      'data: {"heartbeat":15000,"quiet":0}\n\ndata: {"targets":[{"path":"/posts/7","exact":false}]}\n\n',
    )
  })

  test('there is no stream without live', async () => {
    const { url } = await startBlog(platform)
    expect((await fetch(`${url}/~live`)).status).toBe(404)
  })

  test("the controller's guards run again when a stream's lifetime is over", async () => {
    const asked: string[] = []
    @UseGuards({ canActivate: (context) => asked.push(context.getHandler().name) === 1 })
    @Controller('api')
    class Guarded extends Gateway(blog, { expose, live: { lifetime: 50 } }) {}
    const { url } = await startApp(platform, { imports: [root()], controllers: [Guarded] })
    const { client } = await openTab(`${url}/api`)
    expect(await new Promise((resolve) => client.$on('error', resolve))).toMatchObject({
      operation: '$live',
      error: { status: 403 },
    })
    expect(asked).toEqual(['$live', '$live'])
  })

  test("the filter decides for each user, in that user's request, and one that throws sends nothing", async () => {
    const contexts = new Set()
    async function filter(path: string, request: { headers: { user: string } }) {
      contexts.add(app.get(AMBIENT).current() === request)
      if (path === '/posts') throw new Error('no database')
      return path === `/posts/${request.headers.user}`
    }
    const { app, url, client } = await startGateway(platform, blog, { expose, live: { filter } })
    const [ann, bob] = [await openTab(url, 'ann'), await openTab(url, 'bob')]
    await client.posts.delete('ann')
    await client.posts.delete('bob')
    await expect.poll(() => [ann.heard, bob.heard], patiently).toEqual([['/posts/ann'], ['/posts/bob']])
    expect([...contexts]).toEqual([true])
  })

  test('a subclass filters with an injected service, even when it is request-scoped', async () => {
    @Controller({ path: 'api', scope: Scope.REQUEST })
    class Filtered extends Gateway(blog, { expose, live: true }) {
      constructor(@Inject('allowed') private readonly allowed: string[]) {
        super()
      }
      override $filterLive(path: string) {
        return this.allowed.includes(path)
      }
    }
    const providers = [{ provide: 'allowed', useValue: ['/stats'] }]
    const { app, url } = await startApp(platform, { imports: [root()], controllers: [Filtered], providers })
    const { heard } = await openTab(`${url}/api`)
    await serverClient(app).$invalidate('/')
    await expect.poll(() => heard, patiently).toEqual(['/stats'])
  })

  test('closing the app ends its streams, and leaves no listener', async () => {
    @Controller('api')
    class Live extends Gateway(blog, { expose, live: true }) {}
    const metadata = { imports: [root()], controllers: [Live] }
    const { app, url } = await startApp(platform, metadata, undefined, { forceCloseConnections: false })
    const { events } = bindingOf(serverClient(app)).runner
    expect((await fetch(`${url}/api/~live`, { method: 'HEAD' })).status).toBe(200)
    const text = (await fetch(`${url}/api/~live`)).text()
    expect(events.has('invalidate')).toBe(true)
    await app.close()
    expect(await text).toContain('heartbeat')
    expect(events.has('invalidate')).toBe(false)
  })
})

test.each([{ filtre: () => true }, { filter: true }, { heartbeat: 0 }, { lifetime: Infinity }, 'yes'])(
  'live: %o is refused',
  (live) => {
    expect(() => Gateway(blog, { expose, live: live as never })).toThrow(DefinitionError)
  },
)
