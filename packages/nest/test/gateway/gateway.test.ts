import { Controller, UseGuards, VersioningType } from '@nestjs/common'
import { createGatewayClient, ForbiddenError } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { Gateway, RestwrightModule } from '../../src/index.ts'
import { blog, expose, post, rawPost } from '../support/blog.ts'
import { PLATFORMS, startApp, startBlog, startUpstream } from '../support/servers.ts'

describe.each(PLATFORMS)('a gateway on %s', (platform) => {
  test('answers with declared fields only, Dates and bigints intact', async () => {
    const { client, upstream } = await startBlog(platform)
    upstream.answer = () => ({ body: { ...rawPost, views: '9007199254740993' } })
    expect(await client.posts.get(7)).toEqual({ ...post, views: 9007199254740993n })
    expect(upstream.seen).toMatchObject([
      { url: '/posts/7', headers: { authorization: 'Bearer upstream-token' } },
    ])
  })

  test('can be read and written with plain HTTP, and forbids caching', async () => {
    const { url, upstream } = await startBlog(platform)
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } }
    const created = await fetch(`${url}/posts`, { ...init, body: '{"title":"Hi","price":2.5}' })
    expect([created.status, created.headers.get('cache-control')]).toEqual([201, 'no-store'])
    expect(await created.json()).toEqual({ ...post, createdAt: { $date: rawPost.created_at } })
    upstream.answer = () => ({ body: [] })
    await fetch(`${url}/posts?authorId=1&tags=a&tags=b&$page=2&$pageSize=5`)
    expect(upstream.seen[1].url).toBe('/posts?author_id=1&tags=a&tags=b&_page=2&_limit=5')
  })

  test('encodes a write once, on the server', async () => {
    const { client, upstream } = await startBlog(platform)
    expect(await client.posts.create({ title: 'Hi', price: 2.5, authorId: 1 })).toEqual(post)
    await client.posts.update(7, { ...post, title: 'New' })
    expect(await client.posts.publish({ params: { id: 7 } })).toEqual(post)
    expect(await client.posts.delete(7)).toBeUndefined()
    expect(upstream.seen.map(({ method, url, body }) => [method, url, body])).toEqual([
      ['POST', '/posts', { title: 'Hi', price: 250, author_id: 1 }],
      ['PATCH', '/posts/7', { title: 'New', price: 250 }],
      ['POST', '/posts/7/publish', undefined],
      ['DELETE', '/posts/7', undefined],
    ])
  })

  test.each(['42', 'true', '"quoted"', '', 'a&b=c+é', '{"$date":null}'])(
    'keeps the text %j as text',
    async (q) => {
      const { client, upstream } = await startBlog(platform)
      upstream.answer = () => ({ body: [] })
      await client.posts.list({ query: { q, tags: ['1'], since: post.createdAt } })
      const sent = Object.fromEntries(new URLSearchParams(upstream.seen[0].url.split('?')[1]))
      expect(sent).toMatchObject({ q, tags: '1', since: rawPost.created_at })
    },
  )

  test('follows next with the query of the first page', async () => {
    const { client, upstream } = await startBlog(platform)
    upstream.answer = () => ({ body: [rawPost], headers: { 'x-total-count': '2' } })
    const first = await client.posts.list({ query: { authorId: 1 }, pageSize: 1 })
    expect(first).toMatchObject({ items: [post], total: 2 })
    expect((await client.posts.list({ after: first.next })).next).toBeUndefined()
    expect(upstream.seen[1].url).toBe('/posts?author_id=1&_page=2&_limit=1')
  })

  test("drops the server's cache on a write", async () => {
    const { client, upstream } = await startBlog(platform, { cache: { ttl: 60_000 } })
    await client.posts.get(7)
    await client.posts.get(7)
    await client.posts.update(7, { title: 'New' })
    await client.posts.get(7)
    expect(upstream.seen.map(({ method }) => method)).toEqual(['GET', 'PATCH', 'GET'])
  })

  test('works with guards, a constructor of its own, a global prefix and a version', async () => {
    const upstream = await startUpstream()
    @UseGuards({ canActivate: (context) => context.getHandler().name !== 'posts.delete' })
    @Controller({ path: 'blog', version: '2' })
    class BlogGateway extends Gateway(blog, { expose, name: 'eu' }) {
      label: string
      constructor() {
        super()
        this.label = 'blog'
      }
    }
    const imports = [RestwrightModule.forRoot({ api: blog, name: 'eu', baseUrl: upstream.url })]
    const { url } = await startApp(platform, { imports, controllers: [BlogGateway] }, (app) =>
      app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI }),
    )
    const client = createGatewayClient(blog, { url: `${url}/api/v2/blog/` })
    expect(await client.posts.get(7)).toEqual(post)
    await expect(client.posts.delete(7)).rejects.toBeInstanceOf(ForbiddenError)
    expect(upstream.seen).toHaveLength(1)
  })
})
