import { UnauthorizedException } from '@nestjs/common'
import * as core from '@restwright/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { blog } from '../support/blog.ts'
import { PLATFORMS, rejection, startBlog } from '../support/servers.ts'

describe.each(PLATFORMS)('failures on %s', (platform) => {
  test.each([
    [400, 400, core.BadRequestError],
    [404, 404, core.NotFoundError],
    [409, 409, core.ConflictError],
    [412, 412, core.ConflictError],
    [422, 422, core.ValidationError],
    [429, 429, core.RateLimitError],
    [401, 502, core.ServerError],
    [403, 502, core.ServerError],
    [500, 502, core.ServerError],
    [504, 502, core.ServerError],
    [200, 502, core.ServerError],
  ])("an upstream's %i becomes %i, with none of its words", async (status, expected, type) => {
    const { client, upstream } = await startBlog(platform)
    upstream.answer = () => ({ status, headers: { 'x-note': 'private' }, body: { message: 'private' } })
    const error = await rejection(client.posts.publish({ params: { id: 7 } }))
    expect(error).toBeInstanceOf(type)
    expect(error).toMatchObject({ status: expected, operation: 'posts.publish' })
    expect(error.response.headers['cache-control']).toBe('no-store')
    const shown = error.response.text() + JSON.stringify(error.response.headers)
    expect(shown).not.toMatch(/private|upstream-token|127\.0\.0\.1/)
  })

  test("field errors arrive by the entity's names, past a catch-all filter", async () => {
    const filter = { catch: (_, host) => host.switchToHttp().getResponse().status(500).send({}) }
    const { client, upstream } = await startBlog(platform, {}, (app) => app.useGlobalFilters(filter))
    upstream.answer = () => ({ status: 422, body: { errors: { author_id: ['is unknown'] } } })
    const error = await rejection(client.posts.update(7, { authorId: 9 }))
    expect(error).toBeInstanceOf(core.ValidationError)
    expect(error.fieldErrors).toEqual({ authorId: ['is unknown'] })
  })

  test("the server's own check is an InputError with field errors", async () => {
    const { client, upstream } = await startBlog(platform)
    const middleware = [(request, next) => next({ ...request, body: { title: '' } })]
    const error = await rejection(client.posts.update(7, { title: 'Fine' }, { middleware }))
    expect(error).toBeInstanceOf(core.InputError)
    expect(Object.keys(error.fieldErrors)).toEqual(['title'])
    expect(error.message).not.toContain(upstream.url)
    expect(upstream.seen).toEqual([])
  })

  test.each([404, 410, 412, 429])(
    "what looks like field errors in the API's %i stays behind",
    async (status) => {
      const { url, upstream } = await startBlog(platform, { retry: false })
      upstream.answer = () => ({ status, body: { errors: { detail: ['no row in db.internal'] } } })
      const response = await fetch(`${url}/posts/7`)
      expect(response.status).toBe(status)
      expect(await response.text()).not.toContain('db.internal')
    },
  )

  test('a time-out is 504 and a TimeoutError; a broken connection is 502', async () => {
    const { client, upstream } = await startBlog(platform, { overrides: { 'posts.ping': { timeout: 20 } } })
    const statuses = []
    client.$on('response', ({ status }) => statuses.push(status))
    upstream.answer = ({ url }) => (url.endsWith('ping') ? 'hang' : 'break')
    await expect(client.posts.ping({ params: { id: 7 } })).rejects.toBeInstanceOf(core.TimeoutError)
    await expect(client.posts.publish({ params: { id: 7 } })).rejects.toBeInstanceOf(core.ServerError)
    expect(statuses).toEqual([504, 502])
  })

  test("a token provider's own failed call is 502, not the answer about the item", async () => {
    const tokenProvider = () => login.stats().then(String)
    const { client, upstream } = await startBlog(platform, { tokenProvider })
    const login = core.createClient(blog, { baseUrl: upstream.url })
    onTestFinished(() => login.$close())
    upstream.answer = () => ({ status: 404 })
    await expect(client.posts.get(7)).rejects.toMatchObject({ status: 502 })
  })

  test('Retry-After passes with a 429', async () => {
    const { client, upstream } = await startBlog(platform)
    upstream.answer = () => ({ status: 429, headers: { 'retry-after': '120' } })
    const error = await rejection(client.posts.publish({ params: { id: 7 } }))
    expect([error.retryAfter, error.response.headers['retry-after']]).toEqual([120_000, '120'])
  })

  test("a guard's 401 is an UnauthorizedError, and the app's own token can recover from it", async () => {
    const guard = {
      canActivate(context) {
        if (context.switchToHttp().getRequest().headers.authorization === 'Bearer fresh') return true
        throw new UnauthorizedException('Sign in')
      },
    }
    const { client } = await startBlog(platform, {}, (app) => app.useGlobalGuards(guard))
    const error = await rejection(client.posts.get(7))
    expect(error).toBeInstanceOf(core.UnauthorizedError)
    expect(error.apiMessage).toBe('Sign in')
    const auth = core.bearer({ getToken: () => 'stale', refreshToken: () => 'fresh' })
    expect(await client.$with({ auth }).posts.get(7)).toMatchObject({ id: 7 })
  })
})
