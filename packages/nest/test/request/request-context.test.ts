import { Controller, Get, UseGuards } from '@nestjs/common'
import { ExternalContextCreator } from '@nestjs/core'
import { AuthError, bearer, ForbiddenError, UnauthorizedError } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { forwardBearer, getApiToken, InjectApi, RestwrightModule } from '../../src/index.ts'
import { blog, rawPost } from '../support/blog.ts'
import { poolModule } from '../support/pool.ts'
import { PLATFORMS, startApp, startBlog, startUpstream } from '../support/servers.ts'

describe.each(PLATFORMS)('the incoming request on %s', (platform) => {
  test('gives 200 requests at once from 20 users each their own token and data', async () => {
    const { client, upstream } = await startBlog(platform, {
      tokenProvider: forwardBearer(),
      cache: { ttl: 60_000 },
    })
    upstream.answer = ({ headers }) => ({ body: { ...rawPost, title: headers.authorization } })
    const users = Array.from({ length: 200 }, (_, index) => `user-${index % 20}`)
    const posts = await Promise.all(
      users.map((user, index) => {
        const own = client.$with({ auth: bearer(user) }).posts
        return index % 7 === 0 ? own.update(7, { title: 'New' }) : own.get(7)
      }),
    )
    expect(posts.map(({ title }) => title)).toEqual(users.map((user) => `Bearer ${user}`))
  })

  test('makes 401 and 403 pass only where its token was forwarded', async () => {
    const { client, upstream } = await startBlog(platform, {
      tokenProvider: forwardBearer(),
      auth: { admin: bearer('admin-token') },
      overrides: { stats: { auth: 'admin' } },
    })
    await expect(client.posts.get(7)).rejects.toBeInstanceOf(UnauthorizedError)
    expect(upstream.seen).toEqual([])
    upstream.answer = () => ({ status: 403 })
    const user = client.$with({ auth: bearer('mine') })
    await expect(user.posts.get(7)).rejects.toBeInstanceOf(ForbiddenError)
    await expect(user.stats()).rejects.toMatchObject({ status: 502 })
  })

  test('reaches a token provider with what a guard left on it, and is absent in a job', async () => {
    const guard = {
      canActivate: (context) =>
        Boolean(Object.assign(context.switchToHttp().getRequest(), { tenant: 'acme' })),
    }
    const tokenProvider = ({ request, region }) => `${request?.tenant ?? 'job'}-${region}`
    const options = { tokenProvider, context: { region: 'eu' } }
    const { app, client, upstream } = await startBlog(platform, options, (nest) =>
      nest.useGlobalGuards(guard),
    )
    await client.posts.update(7, { title: 'New' })
    await app.get(getApiToken(blog)).posts.get(7)
    expect(upstream.seen.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer acme-eu',
      'Bearer job-eu',
    ])
  })

  test('is there for a guard that calls the API', async () => {
    const { app, client, upstream } = await startBlog(platform, { tokenProvider: forwardBearer() }, (nest) =>
      nest.useGlobalGuards({
        canActivate: async () => Boolean(await nest.get(getApiToken(blog)).posts.get(1)),
      }),
    )
    await client.posts.update(7, { title: 'New' }, { auth: bearer('mine') })
    expect(upstream.seen[0]).toMatchObject({ url: '/posts/1', headers: { authorization: 'Bearer mine' } })
    await expect(app.get(getApiToken(blog)).stats()).rejects.toBeInstanceOf(AuthError)
  })

  test("gives way to a request in the call's own context", async () => {
    const context = { request: { headers: { authorization: 'Bearer given' } } }
    const { client, upstream } = await startBlog(platform, { tokenProvider: forwardBearer() }, (nest) =>
      nest.useGlobalGuards({
        canActivate: async () => Boolean(await nest.get(getApiToken(blog)).posts.get(1, { context })),
      }),
    )
    await client.posts.update(7, { title: 'New' }, { auth: bearer('mine') })
    expect(upstream.seen.map(({ headers }) => headers.authorization)).toEqual(['Bearer given', 'Bearer mine'])
  })

  test("is a guard's own behind middleware that calls back from a pool", async () => {
    class SignedIn {
      constructor(@InjectApi(blog) readonly api) {}
      async canActivate() {
        return Boolean(await this.api.posts.get(1))
      }
    }
    @Controller()
    class Home {
      @Get('home')
      @UseGuards(SignedIn)
      home() {}
    }
    const upstream = await startUpstream()
    const root = RestwrightModule.forRoot({
      api: blog,
      baseUrl: upstream.url,
      tokenProvider: forwardBearer(),
    })
    const { url } = await startApp(platform, { imports: [root, poolModule()], controllers: [Home] })
    const tokens = ['Bearer ann', 'Bearer bo']
    for (const authorization of tokens) await fetch(`${url}/home`, { headers: { authorization } })
    expect(upstream.seen.map(({ headers }) => headers.authorization)).toEqual(tokens)
  })
})

test.each(['rpc', 'ws'])(
  'a handler of %s has no request, even on a connection that one opened',
  async (type) => {
    class Messages {
      handle() {
        return app.get(getApiToken(blog)).posts.get(1)
      }
    }
    const tokenProvider = ({ request }) => (request ? 'request' : 'none')
    const { app, client, upstream } = await startBlog('express', { tokenProvider }, (nest) =>
      nest.useGlobalGuards({ canActivate: async () => Boolean(await deliver()) }),
    )
    const messages = new Messages()
    const deliver = app
      .get(ExternalContextCreator)
      .create(messages, messages.handle, 'handle', ...Array(4), { interceptors: true }, type)
    await client.posts.update(7, { title: 'New' })
    expect(upstream.seen.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer none',
      'Bearer request',
    ])
  },
)
