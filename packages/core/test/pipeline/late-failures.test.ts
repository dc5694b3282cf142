import { expect, test } from 'vitest'
import { z } from 'zod'
import { concurrency, defineApi, endpoint, LimitError, paginate } from '../../src/index.ts'
import { apiPost, blog, connect, Post } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

test('a stream that middleware throws away frees its slot', async () => {
  const { client } = await connect(
    blog,
    ({ url }, response) => (url === '/open' ? void response.write('a') : {}),
    {
      throttle: [concurrency(1)],
    },
  )
  const refuse = async (request, next) => Promise.reject(new Error(String((await next(request)).status)))
  await failureOf(client.$raw({ path: '/open', stream: true, middleware: [refuse] }))
  expect((await client.$raw({ path: '/next' })).ok).toBe(true)
})

test('all() refuses at once where the total is too large, unless a limit keeps it short', async () => {
  const { client, server } = await connect(blog, (_, response) =>
    reply(response, 200, [apiPost()], { 'x-total-count': 20_000 }),
  )
  expect(await failureOf(client.posts.all())).toBeInstanceOf(LimitError)
  expect(server.requests).toHaveLength(1)
  expect(await client.posts.limit(1).all()).toHaveLength(1)
})

test('a paged POST is a read: it is retried, and invalidates nothing', async () => {
  const search = endpoint({
    method: 'POST',
    path: '/search',
    body: z.object({}),
    response: Post,
    pagination: paginate.page(),
  })
  const statuses = [503, 200]
  const { client } = await connect(defineApi({ name: 'x', endpoints: { search } }), (_, response) =>
    reply(response, statuses.shift()!, []),
  )
  const dropped: unknown[] = []
  client.$on('invalidate', (event) => dropped.push(event))
  expect((await client.search({ body: {} })).items).toEqual([])
  expect(dropped).toEqual([])
})

test('a misspelt event is refused, since its listener would never be called', async () => {
  const { client } = await connect(blog, () => ({}))
  expect(() => client.$on('invalidated' as 'invalidate', () => {})).toThrow(
    'blog.$on: "invalidated" is not one of',
  )
})
