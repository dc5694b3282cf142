import { getEventListeners } from 'node:events'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as core from '../../src/index.ts'
import { blog, blogRoute, connect as connectTo } from '../support/blog.ts'
import { failureOf, gate, reply } from '../support/server.ts'

describe.each([
  ['undici', undefined],
  ['fetch', core.fetchTransport()],
])('on %s', (_, transport) => {
  const connect = (route) => connectTo(blog, route, { transport })

  it.each([
    [400, 'BadRequestError'],
    [401, 'UnauthorizedError'],
    [403, 'ForbiddenError'],
    [404, 'NotFoundError'],
    [409, 'ConflictError'],
    [412, 'ConflictError'],
    [418, 'HttpError'],
    [422, 'ValidationError'],
    [429, 'RateLimitError'],
    [500, 'ServerError'],
  ])('an empty %i is a %s that names the call', async (status, name) => {
    const { client, server } = await connect((_request, response) => reply(response, status))
    const error = await failureOf(client.posts.get(7))
    expect(error).toBeInstanceOf(core[name])
    expect(error).toBeInstanceOf(core.HttpError)
    expect(error).toMatchObject({
      name,
      status,
      operation: 'posts.get',
      method: 'GET',
      url: `${server.url}/posts/7`,
    })
    expect(error).not.toHaveProperty('statusCode')
  })

  it('a 502 with an HTML page is a ServerError with the text', async () => {
    const { client } = await connect((_request, response) =>
      response.writeHead(502, { 'content-type': 'application/json' }).end('<h1>Bad gateway</h1>'),
    )
    const error = await failureOf(client.posts.get(7))
    expect(error).toBeInstanceOf(core.ServerError)
    expect(error.message).toContain('502: <h1>Bad gateway</h1>')
    expect(error.response.text()).toBe('<h1>Bad gateway</h1>')
  })

  it('a 422 has field errors by the names of the entity', async () => {
    const { client } = await connect((_request, response) =>
      reply(response, 422, { errors: { author_id: ['is unknown'] } }),
    )
    expect((await failureOf(client.posts.update(7, { authorId: 9 }))).fieldErrors).toEqual({
      authorId: ['is unknown'],
    })
  })

  it('throwOnError: false returns the response', async () => {
    const { client } = await connect((_request, response) => reply(response, 404, { why: 'gone' }))
    const expected = { ok: false, status: 404, data: { why: 'gone' } }
    expect(await client.$raw({ path: '/x', throwOnError: false })).toMatchObject(expected)
    expect(await client.$send(blog.posts.get, { params: { id: 1 }, throwOnError: false })).toMatchObject(
      expected,
    )
  })

  it('204, HEAD and a chunked 200 of no bytes give no data', async () => {
    const { client } = await connect(({ method }, response) => {
      response
        .writeHead(method === 'PATCH' ? 204 : 200, { 'content-type': 'application/json' })
        .flushHeaders()
      response.end()
    })
    expect(await client.posts.update(7, { title: 'x' })).toBeUndefined()
    expect(await client.posts.get(7)).toBeUndefined()
    expect((await client.posts.list()).items).toEqual([])
    expect(await client.$raw({ method: 'HEAD', path: '/x' })).toMatchObject({ status: 200, data: undefined })
  })

  it.each(['application/json', 'text/html'])('a 200 of %s that is no JSON is a ParseError', async (type) => {
    const { client } = await connect((_request, response) =>
      response.writeHead(200, { 'content-type': type }).end('<html>'),
    )
    await expect(client.posts.get(7)).rejects.toThrow(core.ParseError)
  })

  it('a refused connection is a ConnectionError that was not sent', async () => {
    const { client, server } = await connect(blogRoute)
    await server.stop()
    expect(await failureOf(client.posts.get(7))).toMatchObject({
      name: 'ConnectionError',
      sent: false,
      cause: { code: 'ECONNREFUSED' },
    })
  })

  it('the time-out covers the body', async () => {
    const { client, server } = await connect((_request, response) => void response.writeHead(200).write('['))
    await expect(client.posts.list({ timeout: 50 })).rejects.toThrow(core.TimeoutError)
    await vi.waitFor(
      () =>
        expect(
          server.requests.length > 0 && [...server.sockets].some((socket) => socket.bytesWritten > 0),
        ).toBe(false),
      10_000,
    )
  })

  it("an abort rejects with the signal's reason and hangs up", async () => {
    const [arrived, closed] = [gate(), gate()]
    const { client, server } = await connect((_request, response) => {
      response.on('close', closed.open)
      arrived.open()
    })
    const controller = new AbortController()
    const call = failureOf(client.posts.get(7, { signal: controller.signal }))
    await arrived.opened
    controller.abort('enough')
    expect(await call).toBe('enough')
    await closed.opened
    expect(await failureOf(client.posts.get(7, { signal: controller.signal }))).toBe('enough')
    expect(server.requests).toHaveLength(1)
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])
  })
})

it('an attempt times out after 30 seconds by default, even on a transport that ignores the signal', async () => {
  const { client } = await connectTo(blog, blogRoute, { transport: { send: () => new Promise(() => {}) } })
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const failed = vi.fn()
  client.posts.publish({ params: { id: 1 } }).catch(failed)
  await vi.advanceTimersByTimeAsync(29_999)
  expect(failed).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(failed).toHaveBeenCalledWith(expect.any(core.TimeoutError))
})

it("errors are recognised across two copies of the package, and a user's subclass stays its own", async () => {
  vi.resetModules()
  const copy = await import('../../src/index.ts')
  class Mine extends core.TimeoutError {}
  const error = new copy.TimeoutError('late')
  expect(copy.TimeoutError).not.toBe(core.TimeoutError)
  const kinds = [core.TimeoutError, core.RestwrightError, core.HttpError, Mine]
  expect(kinds.map((kind) => error instanceof kind)).toEqual([true, true, false, false])
  expect(kinds.map((kind) => new Mine('late') instanceof kind)).toEqual([true, true, false, true])
})
