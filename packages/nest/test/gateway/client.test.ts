import * as core from '@restwright/core'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { blog } from '../support/blog.ts'
import { rejection, startUpstream } from '../support/servers.ts'

/** A client before a plain server that stands for the gateway. */
async function start(answer, options = {}, api = blog) {
  const server = await startUpstream(answer)
  const client = core.createGatewayClient(api, { url: server.url, ...options })
  const dropped = []
  client.$on('invalidate', ({ paths }) => dropped.push(...paths))
  return { server, client, dropped }
}

test('bad or undeclared input is refused, and nothing is sent', async () => {
  const { client, server, dropped } = await start()
  const calls = {
    id: () => client.posts.delete('..'),
    title: () => client.posts.update(7, { title: '' }),
    query: () => client.posts.get(7, { query: { admin: 1 } }),
    body: () => client.posts.ping({ params: { id: 7 }, body: { a: 1 } }),
    after: () => client.posts.list({ after: 'x' }),
    auth: () => client.stats({ auth: 'admin' }),
    retry: () => client.stats({ retry: { attempts: Number.NaN } }),
    defaultQuery: () => client.stats({ defaultQuery: { a: 1 } }),
  }
  for (const [field, call] of Object.entries(calls)) {
    const error = await rejection(call())
    expect(error).toBeInstanceOf(core.InputError)
    expect([Object.keys(error.fieldErrors), error.api]).toEqual([[field], 'blog'])
  }
  expect([server.seen, dropped]).toEqual([[], []])
})

test('a file is refused, not sent as an empty object', async () => {
  const upload = core.endpoint({ method: 'POST', path: '/files', body: z.unknown() })
  const { client } = await start(undefined, {}, core.defineApi({ name: 'files', endpoints: { upload } }))
  await expect(client.upload({ body: { file: new Blob(['x']) } })).rejects.toThrow(/cannot cross a gateway/)
})

test.each([[{}], [{ url: '/api?x' }], [{ url: '/api', baseUrl: 'x' }], [{ url: '/api', timeout: 0 }]])(
  'the options %j are refused at once',
  (options) => expect(() => core.createGatewayClient(blog, options)).toThrow(core.DefinitionError),
)

test.each([200, 404, 409, 410, 412, 502, 'break', 'hang'])(
  'a write that ends in %s invalidates',
  async (end) => {
    const timeout = end === 'hang' ? 20 : undefined
    const { client, dropped } = await start(() => (typeof end === 'string' ? end : { status: end }), {
      timeout,
    })
    await Promise.allSettled([client.posts.update(7, { title: 'New' })])
    expect(dropped).toEqual(expect.arrayContaining(['/posts', '/posts/7', '/stats']))
  },
)

test.each([400, 401, 403, 422, 429])(
  'a write that is refused with %i invalidates nothing',
  async (status) => {
    const { client, dropped } = await start(() => ({ status }))
    await expect(client.posts.delete(7)).rejects.toMatchObject({ status })
    expect(dropped).toEqual([])
  },
)

test('only connection errors are retried, and only where that is safe', async () => {
  const { client, server } = await start(() => 'break')
  const attempts = async (call) => {
    await rejection(call)
    return server.seen.splice(0).length
  }
  expect(await attempts(client.posts.get(7))).toBe(3)
  expect(await attempts(client.$with({ retry: false }).posts.get(7))).toBe(1)
  expect(await attempts(client.posts.update(7, { title: 'New' }))).toBe(1)
  server.answer = () => ({ status: 502 })
  expect(await attempts(client.posts.get(7))).toBe(1)
})

test("a call rejects with its signal's reason, and an aborted one sends nothing", async () => {
  const controller = new AbortController()
  const reason = new Error('left the page')
  const { client, server } = await start(() => {
    controller.abort(reason)
    return 'hang'
  })
  await expect(client.stats({ signal: controller.signal })).rejects.toBe(reason)
  await expect(client.stats({ signal: controller.signal })).rejects.toBe(reason)
  expect(server.seen).toHaveLength(1)
})

test("the client's headers and fetch are used, and the definition's headers are not", async () => {
  const ping = core.endpoint({ method: 'GET', path: '/ping', headers: { 'x-upstream': '1' } })
  const custom = vi.fn(fetch)
  let session = 0
  const options = { headers: async () => ({ 'X-Session': ++session }), fetch: custom, credentials: 'include' }
  const { client, server } = await start(
    undefined,
    options,
    core.defineApi({ name: 'a', endpoints: { ping } }),
  )
  await client.ping()
  await client.$with({ headers: { 'x-tab': 'b' } }).ping({ headers: { 'x-call': 'c' } })
  expect(server.seen[1].headers).toMatchObject({ 'x-session': '2', 'x-tab': 'b', 'x-call': 'c' })
  expect(server.seen[1].headers).not.toHaveProperty('x-upstream')
  expect(custom.mock.calls[0][1].credentials).toBe('include')
})

test('a page in place of an answer is a ParseError, or the error of its status', async () => {
  const { client, server } = await start(() => ({ body: '<html>' }))
  const events = []
  for (const name of ['request', 'response', 'error']) client.$on(name, () => events.push(name))
  await expect(client.stats()).rejects.toBeInstanceOf(core.ParseError)
  expect(events).toEqual(['request', 'response', 'error'])
  server.answer = () => ({ status: 503, body: '<html>' })
  await expect(client.stats()).rejects.toBeInstanceOf(core.ServerError)
})

test('$invalidate tells listeners, and $close waits for calls in flight', async () => {
  const { client, dropped } = await start()
  await client.$with({}).$invalidate('/users')
  const write = client.posts.delete(7)
  await client.$close()
  expect(dropped).toEqual(expect.arrayContaining(['/users', '/posts/7']))
  await write
})

test('a write that middleware answers by itself invalidates', async () => {
  let first
  const middleware = [async (request, next) => (first ??= await next(request))]
  const { client, server, dropped } = await start(undefined, { middleware })
  await client.posts.delete(7)
  await client.posts.delete(8)
  expect(server.seen).toHaveLength(1)
  expect(dropped).toContain('/posts/8')
})

test('a client can be spread, and any member spied on, on a derived client too', async () => {
  const { client, server } = await start()
  expect(Object.keys({ ...client })).toEqual(expect.arrayContaining(['posts', 'stats', '$with']))
  for (const own of [client, client.$with({})]) {
    vi.spyOn(own, 'stats').mockResolvedValue({ count: 1 })
    expect(await own.stats()).toEqual({ count: 1 })
  }
  expect(server.seen).toEqual([])
  await client.$with({}).stats()
  expect(server.seen).toHaveLength(1)
})
