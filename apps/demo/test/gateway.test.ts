import { createGatewayClient } from '@restwright/core'
import { expect, it } from 'vitest'
import { blog } from '../src/blog.ts'
import { expectSoon, runDemo } from './support.ts'

const clientOf = (url) => createGatewayClient(blog, { url: `${url}/api/blog` })
const statusWith = async ({ url }, token?) =>
  (await fetch(`${url}/posts`, { headers: token ? { authorization: `Bearer ${token}` } : {} })).status

it('has an upstream API that takes only a live token from its issuer', async () => {
  const { url, upstream, tokens } = await runDemo()
  await clientOf(url).posts.get(1)
  expect(await statusWith(upstream)).toBe(401)
  expect(await statusWith(upstream, 'another')).toBe(401)
  expect(await statusWith(upstream, tokens[0])).toBe(200)
  upstream.issuer.revokeAll()
  expect(await statusWith(upstream, tokens[0])).toBe(401)
})

it('renews a token that has run out, and keeps the cache', async () => {
  const { url, upstream, tokens, upstreamRequests } = await runDemo({ tokenLifetime: 3 })
  const { posts } = clientOf(url)
  await posts.get(1)
  await expectSoon(() => statusWith(upstream, tokens.at(-1))).toBe(401)
  upstreamRequests.length = 0
  await posts.get(1)
  await posts.get(2)
  expect(tokens.length).toBeGreaterThan(1)
  expect(new Set(upstreamRequests)).toEqual(new Set(['GET /posts/2']))
})

it('makes no upstream request for a second read, and one for a read after a write', async () => {
  const { url, upstreamRequests } = await runDemo()
  const { posts } = clientOf(url)

  const first = await posts.get(1)
  expect(await posts.get(1)).toEqual(first)
  await posts.get(2)
  expect(upstreamRequests.splice(0)).toEqual(['GET /posts/1', 'GET /posts/2'])

  await posts.update(1, { title: 'Changed' })
  expect(await posts.get(1)).toEqual({ ...first, title: 'Changed' })
  await posts.get(2)
  expect(upstreamRequests).toEqual(['PATCH /posts/1', 'GET /posts/1'])
})

it('gives a new post none of the comments of a deleted one with the same id', async () => {
  const { posts, comments } = clientOf((await runDemo()).url)
  const params = { postId: 24 }
  await comments.create({ text: 'One more' }, { params })
  expect((await comments.list({ params })).items).toHaveLength(3)
  await posts.delete(24)
  expect(await posts.create({ title: 'Anew', content: 'Text', authorId: 1 })).toMatchObject({
    id: 24,
    starred: false,
  })
  expect((await comments.list({ params })).items).toEqual([])
})

it("names the page's field when the API refuses an author", async () => {
  const { posts } = clientOf((await runDemo()).url)
  await expect(posts.update(1, { authorId: 99 })).rejects.toMatchObject({
    fieldErrors: { authorId: ['There is no such author.'] },
  })
})
