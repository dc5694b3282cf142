import { expect, it, vi } from 'vitest'
import {
  ConnectionError,
  createResponse,
  defineApi,
  endpoint,
  InputError,
  NotFoundError,
  resource,
} from '../../src/index.ts'
import { apiPost, blog, blogRoute, clientOf, connect, Post } from '../support/blog.ts'
import { gate, reply } from '../support/server.ts'

it('merges headers key by key whatever their case, and adds up middleware, from the API to the call', async () => {
  const levels = ['api', 'client', 'resource', 'endpoint', 'overrides', 'with', 'call']
  const order = []
  const at = (level) => ({
    // Each level sets its own header and those of all later levels.
    headers: Object.fromEntries(
      levels
        .slice(levels.indexOf(level))
        .map((name) => [level.length % 2 ? `X-${name}` : `x-${name}`, level]),
    ),
    middleware: [(request, next) => (order.push(level), next(request))],
  })
  const ping = endpoint({ method: 'GET', path: '/ping', ...at('endpoint') })
  const posts = resource({ path: '/posts', entity: Post, actions: { ping }, ...at('resource') })
  const api = defineApi({ name: 'a', resources: { posts }, ...at('api') })
  const { client, server } = await connect(api, () => ({}), {
    ...at('client'),
    overrides: { 'posts.ping': at('overrides') },
  })
  await client.$with(at('with')).posts.ping(at('call'))
  expect(order).toEqual(levels)
  expect(levels.map((level) => server.requests[0].headers[`x-${level}`])).toEqual(levels)
  await client.posts.ping({ headers: { 'X-API': undefined } })
  expect(server.requests[1].headers).not.toHaveProperty('x-api')
  expect(server.requests[1].headers['x-call']).toBe('overrides')
})

it('lets middleware change a request in place without changing the next one', async () => {
  let first = true
  const once = (request, next) => {
    if (first) request.headers['X-Once'] = '1'
    first = false
    return next(request)
  }
  const { client, server } = await connect(blog, blogRoute, { middleware: [once] })
  await client.posts.get(1)
  await client.posts.get(2)
  expect(server.requests.map((request) => request.headers['x-once'])).toEqual(['1', undefined])
})

it('lets middleware see a failure and answer by itself, and checks that answer', async () => {
  const fallback = async (request, next) =>
    (await next(request)).status === 404 ? createResponse(apiPost(1)) : createResponse({})
  const { client } = await connect(
    blog,
    ({ url }, response) => reply(response, url === '/posts/1' ? 404 : 200, {}),
    { middleware: [fallback] },
  )
  expect(await client.posts.get(1)).toMatchObject({ id: 1, authorId: 1 })
  await expect(client.posts.get(2)).rejects.toMatchObject({ code: 'SCHEMA' })
})

it('refuses a header with a line break, without quoting it', async () => {
  const { client, server } = await connect(blog, blogRoute)
  const call = client.posts.get(1, { headers: { 'x-a': 'hunter2\r\nx-b: 1' } })
  await expect(call).rejects.toThrow(InputError)
  await expect(call).rejects.toThrow(/^(?!.*hunter2).*posts\.get.*headers\.x-a/)
  expect(server.requests).toEqual([])
})

it('tells listeners of requests, responses and errors until they unsubscribe, and survives one that throws', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { client } = await connect(blog, (_, response) => reply(response, 404))
  const heard = []
  const stops = ['request', 'response', 'error'].map((name) =>
    client.$on(name, (event) => heard.push([name, event])),
  )
  client.$on('request', () => JSON.parse('{'))
  await expect(client.$with({}).posts.get(1)).rejects.toThrow(NotFoundError)
  expect(heard).toMatchObject([
    ['request', { operation: 'posts.get', template: '/posts/{id}', attempt: 1 }],
    ['response', { status: 404, duration: expect.any(Number) }],
    ['error', { error: expect.any(NotFoundError) }],
  ])
  for (const stop of stops) stop()
  await expect(client.posts.get(1)).rejects.toThrow(NotFoundError)
  expect(heard).toHaveLength(3)
  expect(logged).toHaveBeenCalledTimes(2)
  logged.mockRestore()
})

it('keeps connections alive, also across derived clients', async () => {
  const { client, server } = await connect(blog, blogRoute)
  for (let id = 1; id <= 20; id++) await client.$with({ headers: { 'x-id': id } }).posts.get(id)
  expect(server.connections()).toBeLessThanOrEqual(2)
})

it('closes after the calls in flight, frees its sockets, and refuses later calls', async () => {
  const held = gate()
  const { client, server } = await connect(blog, () => held.opened.then(() => apiPost()))
  await client.$with({}).$close()
  const call = client.posts.get(7)
  const closing = client[Symbol.asyncDispose]()
  held.open()
  expect((await call).id).toBe(7)
  await closing
  await vi.waitFor(() => expect(server.sockets.size).toBe(0), 10_000)
  await expect(client.posts.get(7)).rejects.toThrow(ConnectionError)
})

it("sends through the user's own transport", async () => {
  const send = vi.fn(async () => ({
    status: 200,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(apiPost()),
  }))
  const client = clientOf(blog, 'http://127.0.0.1/v1', { transport: { send } })
  expect((await client.posts.update(7, { title: 'x' })).authorId).toBe(1)
  expect(send.mock.calls[0][0]).toMatchObject({
    method: 'PATCH',
    url: 'http://127.0.0.1/v1/posts/7',
    body: '{"title":"x"}',
    signal: expect.any(AbortSignal),
  })
})
