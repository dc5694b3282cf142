import { Controller, Get, Injectable, UseGuards } from '@nestjs/common'
import { createGatewayClient } from '@restwright/core'
import { authorizationCode, clientCredentials } from '@restwright/core/oauth'
import { describe, expect, test } from 'vitest'
import { Gateway, getApiToken, InjectApi, RestwrightModule } from '../../src/index.ts'
import { blog, expose, rawPost } from '../support/blog.ts'
import { PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

class SignIn {
  async canActivate(context) {
    const request = context.switchToHttp().getRequest()
    await new Promise(setImmediate)
    request.user = request.headers.user
    return true
  }
}

const USERS = Array.from({ length: 20 }, (_, index) => `user-${index}`)

async function start(platform, tokenProvider) {
  const upstream = await startUpstream(({ headers }) => ({
    body: { ...rawPost, title: headers.authorization },
  }))
  @Injectable()
  class AsksTheApi {
    constructor(@InjectApi(blog) readonly api) {}
    async canActivate(context) {
      return Boolean((context.switchToHttp().getRequest().post = await this.api.posts.get(1)))
    }
  }
  @UseGuards(SignIn)
  @Controller('api')
  class BlogGateway extends Gateway(blog, { expose }) {
    @Get('guarded')
    @UseGuards(AsksTheApi)
    guarded() {}
  }
  const imports = [
    RestwrightModule.forRoot({ api: blog, baseUrl: upstream.url, tokenProvider, cache: { ttl: 60_000 } }),
  ]
  const { app, url } = await startApp(platform, { imports, controllers: [BlogGateway] })
  const client = createGatewayClient(blog, { url: `${url}/api` })
  return { app, url, upstream, postsOf: (user) => client.$with({ headers: { user } }).posts }
}

/** An authorization server whose token is the code that it was given. */
async function startIssuer() {
  const issuer = await startUpstream(({ body }) => ({
    body: {
      access_token: new URLSearchParams(body).get('code') ?? 'app',
      token_type: 'Bearer',
      expires_in: 600,
    },
  }))
  return { issuer, options: { tokenUrl: `${issuer.url}/token`, clientId: 'app', clientSecret: 'secret' } }
}

describe.each(PLATFORMS)('tokens on %s', (platform) => {
  @Injectable()
  class TenantTokens {
    async getToken({ request }) {
      await new Promise(setImmediate)
      return request ? request.user : 'job'
    }
  }

  test('200 requests at once from 20 tenants each get their own token and data, cached or not', async () => {
    const { app, upstream, postsOf } = await start(platform, TenantTokens)
    const users = Array.from({ length: 200 }, (_, index) => USERS[index % 20])
    const call = (user, index) =>
      index % 7 ? postsOf(user).get(7) : postsOf(user).update(8, { title: user })
    for (const _round of ['cold', 'cached']) {
      const posts = await Promise.all(users.map(call))
      expect(posts.map(({ title }) => title)).toEqual(users.map((user) => `Bearer ${user}`))
    }
    expect(upstream.seen.filter(({ method }) => method === 'GET')).toHaveLength(20)
    const writes = upstream.seen.filter(({ method }) => method === 'PATCH')
    expect(writes.map(({ headers }) => headers.authorization)).toEqual(
      writes.map(({ body }) => `Bearer ${body.title}`),
    )
    expect((await app.get(getApiToken(blog)).posts.get(7)).title).toBe('Bearer job')
  })

  test('a call in a guard sees what an earlier guard left on the request', async () => {
    const { url, upstream } = await start(platform, TenantTokens)
    expect((await fetch(`${url}/api/guarded`, { headers: { user: 'ann' } })).status).toBe(200)
    expect(upstream.seen[0].headers.authorization).toBe('Bearer ann')
  })

  test('clientCredentials serves requests and jobs with one token', async () => {
    const { issuer, options } = await startIssuer()
    const { app, postsOf } = await start(platform, clientCredentials(options))
    const posts = await Promise.all([postsOf('ann').get(1), app.get(getApiToken(blog)).posts.get(2)])
    expect(posts.map(({ title }) => title)).toEqual(['Bearer app', 'Bearer app'])
    expect(issuer.seen).toHaveLength(1)
  })

  test("authorizationCode uses the tokens of the request's user, or of the one that a job names", async () => {
    const { issuer, options } = await startIssuer()
    const oauth = authorizationCode({
      ...options,
      authorizationUrl: `${issuer.url}/auth`,
      redirectUri: `${issuer.url}/callback`,
      user: (context) => context.user ?? context.request?.user,
    })
    for (const user of ['ann', 'bob']) {
      const { url, pending } = await oauth.startSignIn()
      const state = new URL(url).searchParams.get('state')
      await oauth.finishSignIn({ callbackUrl: `/callback?code=${user}&state=${state}`, pending, user })
    }
    const { app, postsOf } = await start(platform, oauth)
    const job = app.get(getApiToken(blog)).posts.get(7, { context: { user: 'bob' } })
    const posts = await Promise.all([postsOf('ann').get(7), postsOf('bob').get(7), job])
    expect(posts.map(({ title }) => title)).toEqual(['Bearer ann', 'Bearer bob', 'Bearer bob'])
    await expect(postsOf('eve').get(7)).rejects.toMatchObject({ status: 401 })
  })
})
