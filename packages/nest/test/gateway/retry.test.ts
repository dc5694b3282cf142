import { ConflictError, InputError } from '@restwright/core'
import { expect, test } from 'vitest'
import { rawPost } from '../support/blog.ts'
import { startBlog } from '../support/servers.ts'

test('an idempotency key crosses, and lets the server repeat the write', async () => {
  const { client, upstream } = await startBlog('express', { retry: { backoff: 'immediate' } })
  upstream.answer = () => (upstream.seen.length < 3 ? { status: 503 } : { body: rawPost })
  await client.posts.update(7, { title: 'New' }, { idempotencyKey: 'edit-1' })
  expect(upstream.seen.map(({ headers }) => headers['idempotency-key'])).toEqual([
    'edit-1',
    'edit-1',
    'edit-1',
  ])
})

test("an error that the server maps to its own class reaches the browser as the API's", async () => {
  const { client, upstream } = await startBlog('express', { mapError: () => new RangeError('own') })
  upstream.answer = () => ({ status: 409 })
  await expect(client.posts.get(7)).rejects.toBeInstanceOf(ConflictError)
})

test('a setting that would have no effect is refused', async () => {
  const { client, upstream } = await startBlog('express')
  await expect(client.posts.get(7, { limits: { bodySize: 1 } })).rejects.toBeInstanceOf(InputError)
  expect(upstream.seen).toEqual([])
})
