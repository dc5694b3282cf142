import { DefinitionError, InputError, NotFoundError } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { Gateway } from '../../src/index.ts'
import { blog, post } from '../support/blog.ts'
import { PLATFORMS, startBlog, startGateway } from '../support/servers.ts'

const json = { 'content-type': 'application/json' }
const token = (operation, query) =>
  Buffer.from(JSON.stringify({ v: 1, operation, query, state: [2, 10] })).toString('base64url')

describe.each(PLATFORMS)('what a gateway on %s lets through', (platform) => {
  test('nothing that is not exposed', async () => {
    const { client, upstream } = await startGateway(platform, blog, {
      expose: { posts: ['list'], stats: false },
    })
    for (const call of [client.stats, () => client.posts.get(7), () => client.posts.create(post)]) {
      await expect(call()).rejects.toBeInstanceOf(NotFoundError)
    }
    expect(upstream.seen).toEqual([])
  })

  test('no id that spells another operation', async () => {
    const { client, upstream } = await startBlog(platform)
    await expect(client.posts.secretStats()).rejects.toBeInstanceOf(NotFoundError)
    for (const id of ['secret-stats', 'Secret-Stats', 'secret-stats/', 'secret-stats.json', '7/audit', '/']) {
      await expect(client.posts.get(id), id).rejects.toBeInstanceOf(NotFoundError)
    }
    await expect(client.posts.get('../stats')).rejects.toBeInstanceOf(InputError)
    expect(upstream.seen).toEqual([])
  })

  test('only declared query parameters, in the URL or inside after', async () => {
    const { url, upstream } = await startBlog(platform)
    upstream.answer = () => ({ body: [] })
    await fetch(`${url}/posts?q=x&admin=1`)
    await fetch(`${url}/posts?$after=${token('posts.list', { q: 'y', admin: 1 })}`)
    await fetch(`${url}/drafts?admin=1`)
    await fetch(`${url}/posts/7?admin=1`)
    const refused = await fetch(`${url}/drafts?$after=${token('drafts.list', { admin: 1 })}`)
    expect(refused.status).toBe(400)
    expect((await refused.json()).fieldErrors).toEqual({ after: [expect.stringContaining('not declare')] })
    const urls = upstream.seen.map((seen) => seen.url)
    expect(urls).toEqual(
      [/q=x/, /q=y/, /^\/drafts/, /^\/posts\/7$/].map((part) => expect.stringMatching(part)),
    )
    expect(urls.join()).not.toContain('admin')
  })

  test("no read-only or unknown field, undeclared body, or header of the browser's", async () => {
    const { url, upstream } = await startBlog(platform)
    const init = {
      headers: { ...json, authorization: 'Bearer mine', cookie: 'a=b' },
      body: JSON.stringify({ id: 9, title: 'New', admin: true }),
    }
    await fetch(`${url}/posts/7`, { ...init, method: 'PATCH' })
    const ping = await fetch(`${url}/posts/7/ping`, { ...init, method: 'POST' })
    expect([ping.status, await ping.text()]).toEqual([204, ''])
    expect(upstream.seen.map(({ body }) => body)).toEqual([{ title: 'New' }, undefined])
    expect(upstream.seen[0].headers.authorization).toBe('Bearer upstream-token')
    expect(upstream.seen[0].headers).not.toHaveProperty('cookie')
  })

  test('no write that a page of another site could send', async () => {
    const { url, upstream } = await startBlog(platform)
    for (const body of [new URLSearchParams({ a: 'b' }), '{}', undefined]) {
      const headers = { origin: 'https://other.example' }
      expect((await fetch(`${url}/posts/7/publish`, { method: 'POST', headers, body })).status).toBe(415)
    }
    expect(upstream.seen).toEqual([])
  })

  test('no malformed input', async () => {
    const { url, upstream } = await startBlog(platform)
    const searches = [
      '$page=x',
      '$page=0',
      '$after=1',
      '$after=x',
      '$sort=id',
      'authorId=x',
      'q={"$bigint":"x"}',
    ]
    for (const search of searches) {
      const response = await fetch(`${url}/posts?${search}`)
      expect([search, response.status, (await response.json()).code]).toEqual([search, 400, 'INPUT'])
    }
    for (const body of ['{', '[]', '{"title":{"$url":"x"}}']) {
      expect((await fetch(`${url}/posts`, { method: 'POST', headers: json, body })).status).toBe(400)
    }
    expect(upstream.seen).toEqual([])
  })
})

test.each([
  [undefined, /"expose"/],
  [{ post: ['get'] }, /"post" is not one of/],
  [{ posts: ['fetch'] }, /"posts" has no "fetch"/],
  [{ posts: true }, /takes a list/],
  [{ stats: ['get'] }, /takes true or false/],
])('expose: %j is a DefinitionError at once', (expose, message) => {
  expect(() => Gateway(blog, { expose })).toThrow(DefinitionError)
  expect(() => Gateway(blog, { expose })).toThrow(message)
})
