import { freePort } from '@restwright/test-services'
import { describe, expect, test } from 'vitest'
import { ConnectionError, defineApi, endpoint, InputError, ServerError } from '../../src/index.ts'
import { apiPost, blog, clientOf, connect } from '../support/blog.ts'
import { failureOf, reply, type Route } from '../support/server.ts'
import { TRANSPORTS } from '../support/transports.ts'

const values = { title: 'A', authorId: 1 }

/** Fails as `fail` does for the first requests, and then answers. */
function failing(times: number, fail: Route): Route {
  let count = 0
  return (request, response) => (count++ < times ? fail(request, response) : apiPost())
}
const status =
  (code: number): Route =>
  (_, response) =>
    reply(response, code, {})
const reset: Route = (_, response) => void response.destroy()

describe.each(TRANSPORTS)('on %s', (_, transport) => {
  const options = { transport, retry: { backoff: 'immediate' } } as const

  test.each([408, 429, 500, 502, 503, 504])('a read is repeated after %i', async (code) => {
    const { client, server } = await connect(blog, failing(2, status(code)), options)
    expect((await client.posts.get(7)).id).toBe(7)
    expect(server.requests).toHaveLength(3)
  })

  test.each([400, 401, 404, 422, 501])('but not after %i', async (code) => {
    const { client, server } = await connect(blog, status(code), options)
    expect((await failureOf(client.posts.get(7))).status).toBe(code)
    expect(server.requests).toHaveLength(1)
  })

  test('a slow first attempt times out, and the second succeeds', async () => {
    const { client } = await connect(
      blog,
      failing(1, () => undefined),
      options,
    )
    const retries: unknown[] = []
    client.$on('retry', (event) => retries.push(event))
    expect((await client.posts.get(7, { timeout: 500, retry: { attempts: 9 } })).id).toBe(7)
    expect(retries[0]).toMatchObject({
      operation: 'posts.get',
      attempt: 1,
      delay: 0,
      error: { code: 'TIMEOUT' },
    })
  })

  test('PUT and DELETE are repeated, POST and PATCH are not', async () => {
    const { client, server } = await connect(blog, reset, options)
    const { posts } = client
    for (const write of [
      () => posts.replace(7, values),
      () => posts.delete(7),
      () => posts.create(values),
      () => posts.update(7, values),
    ]) {
      expect(await failureOf(write())).toBeInstanceOf(ConnectionError)
    }
    expect(server.requests.map(({ method }) => method).join(' ')).toBe(
      'PUT PUT PUT DELETE DELETE DELETE POST PATCH',
    )
  })

  test('a POST that never left is repeated', async () => {
    const client = clientOf(blog, `http://127.0.0.1:${await freePort()}`, options)
    const attempts: number[] = []
    client.$on('request', ({ attempt }) => attempts.push(attempt))
    expect(await failureOf(client.posts.create(values))).toMatchObject({ code: 'CONNECTION', sent: false })
    expect(attempts).toEqual([1, 2, 3])
  })

  test('a POST with an idempotency key is repeated with the same key, and the next has another', async () => {
    const { client, server } = await connect(blog, failing(2, status(503)), {
      ...options,
      idempotencyKey: true,
    })
    await client.posts.create(values)
    await client.posts.create(values)
    await client.posts.create(values, { idempotencyKey: 'order-1' })
    await client.posts.create(values, { idempotencyKey: false })
    await client.posts.get(7)
    const [first, ...keys] = server.requests.map(({ headers }) => headers['idempotency-key'])
    expect(first).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/)
    expect(keys).toEqual([
      first,
      first,
      expect.not.stringContaining(first as string),
      'order-1',
      undefined,
      undefined,
    ])
  })

  test('the key may have another header, and be set as a header', async () => {
    const { client, server } = await connect(blog, failing(1, reset), {
      ...options,
      idempotencyHeader: 'X-Once',
    })
    await client.posts.create(values, { headers: { 'x-once': 'a' } })
    expect(server.requests.map(({ headers }) => headers['x-once'])).toEqual(['a', 'a'])
  })
})

test('the user can opt a method in, list statuses, or decide', async () => {
  const { client, server } = await connect(blog, status(409), { retry: { backoff: 'immediate' } })
  const attemptsOf = async (call: Promise<unknown>) => (
    await failureOf(call),
    server.requests.splice(0).length
  )
  expect(await attemptsOf(client.posts.create(values, { retry: { statuses: [409] } }))).toBe(1)
  expect(
    await attemptsOf(client.posts.create(values, { retry: { statuses: [409], methods: ['post'] } })),
  ).toBe(3)
  expect(await attemptsOf(client.posts.get(7, { retry: { when: async ({ attempt }) => attempt < 2 } }))).toBe(
    2,
  )
  expect(await attemptsOf(client.posts.get(7, { retry: { statuses: [409], when: () => false } }))).toBe(1)
})

test('`when` sees a 200, for an API that says "busy" in its body', async () => {
  const { client } = await connect(
    blog,
    failing(1, () => ({ busy: true })),
  )
  const post = await client.posts.get(7, {
    retry: { backoff: 'immediate', when: ({ response }) => response?.text().includes('busy') || undefined },
  })
  expect(post.id).toBe(7)
})

test('a client that turns retry off can have it on for one endpoint', async () => {
  const api = defineApi({
    name: 'x',
    endpoints: {
      keen: endpoint({ method: 'GET', path: '/keen', retry: { attempts: 2, backoff: 'immediate' } }),
    },
  })
  const { client, server } = await connect(api, status(503), { retry: false })
  expect(await failureOf(client.keen())).toBeInstanceOf(ServerError)
  expect(await failureOf(client.$raw({ path: '/other' }))).toBeInstanceOf(ServerError)
  expect(server.lines()).toEqual(['GET /keen', 'GET /keen', 'GET /other'])
})

test.each([
  { idempotencyKey: '' },
  { idempotencyKey: 'a\nb' },
  { retry: { attempts: 0 } },
  { retry: { jiter: 'none' } },
  { deadline: -1 },
])('the option %o is refused, and nothing is sent', async (options) => {
  const { client, server } = await connect(blog, status(200))
  expect(await failureOf(client.posts.create(values, options as object))).toBeInstanceOf(InputError)
  expect(server.requests).toEqual([])
})
