import { createGatewayClient } from '@restwright/core'
import { expect, it } from 'vitest'
import { blog } from '../src/blog.ts'
import { runDemo } from './support.ts'

it('has an upstream API that demands its token', async () => {
  const { upstream } = await runDemo()
  const statusWith = async (headers) => (await fetch(`${upstream.url}/posts`, { headers })).status
  expect(await statusWith({})).toBe(401)
  expect(await statusWith({ authorization: 'Bearer another' })).toBe(401)
  expect(await statusWith({ authorization: `Bearer ${upstream.token}` })).toBe(200)
})

it('makes no upstream request for a second read, and one for a read after a write', async () => {
  const { url, upstreamRequests } = await runDemo()
  const { posts } = createGatewayClient(blog, { url: `${url}/api/blog` })

  const first = await posts.get(1)
  expect(await posts.get(1)).toEqual(first)
  await posts.get(2)
  expect(upstreamRequests.splice(0)).toEqual(['GET /posts/1', 'GET /posts/2'])

  await posts.update(1, { title: 'Changed' })
  expect(await posts.get(1)).toEqual({ ...first, title: 'Changed' })
  await posts.get(2)
  expect(upstreamRequests).toEqual(['PATCH /posts/1', 'GET /posts/1'])
})
