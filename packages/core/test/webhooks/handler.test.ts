import { afterEach, describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { bearer, decimal, entity, int64 } from '../../src/index.ts'
import { signatures } from '../../src/webhooks.ts'
import { gate, reply, serve } from '../support/server.ts'
import { mount, Post } from './support.ts'

afterEach(() => vi.useRealTimers())

describe('invalidation', () => {
  it("drops every user's copy before the handler runs, and no other item", async () => {
    let title = 'Old'
    const server = await serve((_, response) => reply(response, 200, { id: 7, title }))
    const seen: string[] = []
    const { client, send } = mount({
      clientOptions: { baseUrl: server.url, cache: { ttl: 600_000 } },
      on: { changed: async (_, delivery) => seen.push((await delivery.client.posts.get(7)).title) },
    })
    const [ann, bob] = ['ann', 'bob'].map((token) => client.$with({ auth: bearer(token) }))
    const reads = () => [client.posts.get(7), ann.posts.get(7), bob.posts.get(7), ann.posts.get(8)]
    const titles = async () => (await Promise.all(reads())).map((post) => post.title)
    await titles()
    title = 'New'
    expect(await titles()).toEqual(['Old', 'Old', 'Old', 'Old'])
    await send()
    expect([seen, await titles()]).toEqual([['New'], ['New', 'New', 'New', 'Old']])
  })

  it.each([
    ['/posts/{post.id}', '9007199254740993', '/posts/9007199254740993'],
    ['/posts/{post.id}', '"a/b c?d#e"', '/posts/a%2Fb%20c%3Fd%23e'],
    ['/posts/{post.id}', '"{x}"', '/posts/%7Bx%7D'],
    ...['".."', '"*"', '""', 'null', '{}', '[1]', '1e30', '"\\ud800"'].map((id) => [
      '/posts/{post.id}',
      id,
      '/posts/*',
    ]),
    ['/posts/{post.missing}/tags', '7', '/posts/*/tags'],
    ['/repos/{+post.id}/issues', '"ann/my site"', '/repos/ann/my%20site/issues'],
    ['/repos/{+post.id}/issues', '"ann/../bob"', '/repos/*'],
    ['/posts/{post.id}.json', '7', '/posts/7'],
  ])('fills %s from %s', async (path, id, expected) => {
    const { send, paths } = mount({ events: { changed: { invalidates: [path] } } })
    expect(await send({ payload: `{"type":"changed","post":{"id":${id}}}` })).toBe(204)
    expect(paths).toContain(expected)
  })

  it('widens a secret in a path, which listeners and other instances would see', async () => {
    const { send, paths } = mount({ events: { changed: { invalidates: ['/hooks/{hook.token}'] } } })
    await send({ payload: { hook: { token: 'private' } } })
    expect(paths).toEqual(['/hooks/*'])
  })

  it('keeps an exact path exact', async () => {
    const { send, client } = mount({
      events: { changed: { invalidates: [{ path: '/posts', exact: true }] } },
    })
    const listener = vi.fn()
    client.$on('invalidate', listener)
    await send()
    expect(listener.mock.calls[0][0].targets).toEqual([{ path: '/posts', exact: true }])
  })

  it('invalidates for a payload that does not fit, and asks for it again only if a handler missed it', async () => {
    const events = { changed: { schema: z.object({ post: Post }), invalidates: ['/posts/{post.id}'] } }
    const [handled, unhandled] = [mount({ events }), mount({ events, on: {} })]
    expect([await handled.send(), await unhandled.send(), handled.handled]).toEqual([500, 204, []])
    for (const { paths, errors } of [handled, unhandled]) {
      expect([paths, errors[0].reason]).toEqual([['/posts/7'], 'schema'])
      expect(errors[0].cause.message).toContain('post.title')
    }
  })

  it('drops all that is declared when a true delivery cannot be read', async () => {
    const { send, paths } = mount()
    expect([await send({ payload: '{"type":' }), await send({ payload: '{}' })]).toEqual([400, 204])
    expect(paths).toEqual(['/posts/*', '/posts/*'])
  })

  it('asks for a repeat once the client is closed', async () => {
    const { send, client, handled } = mount()
    await client.$close()
    expect([await send(), handled]).toEqual([503, []])
  })
})

describe('events', () => {
  it.each(['other', 'constructor', '__proto__'])('acknowledges the unknown %s', async (event) => {
    const { send, paths, errors } = mount()
    expect([await send({ event }), paths, errors]).toEqual([204, [], []])
  })

  it('gives a handler exact numbers under the names of its entity', async () => {
    const schema = entity({ fields: { postId: int64(), price: decimal() }, naming: 'snake_case' })
    const { send, handled } = mount({ events: { changed: { schema } } })
    await send({ payload: '{"type":"changed","post_id":9007199254740993,"price":0.12345678901234567891}' })
    expect(handled).toEqual([{ postId: 9007199254740993n, price: '0.12345678901234567891' }])
  })

  it('runs the handlers of an event and of its action, and repeats only the one that failed', async () => {
    const [any, edited] = [vi.fn(), vi.fn().mockRejectedValueOnce(new Error('down'))]
    const { send } = mount({
      signature: signatures.github(),
      events: { issues: {}, 'issues.edited': {} },
      on: { issues: any, 'issues.edited': edited },
    })
    const edit = () => send({ event: 'issues.edited', id: 'one' })
    expect([await edit(), await edit(), await send({ event: 'issues.closed' })]).toEqual([500, 204, 204])
    expect([any.mock.calls.length, edited.mock.calls.length]).toEqual([2, 2])
  })

  it("keeps a handler's error from the sender, and survives a listener that throws", async () => {
    const cause = new Error('private')
    const onError = vi.fn().mockRejectedValue(new Error('listener'))
    const { handler, sign } = mount({ on: { changed: () => Promise.reject(cause) }, onError })
    const response = await handler(new Request('http://127.0.0.1/', sign()))
    expect([response.status, await response.json()]).toEqual([500, { error: 'handler' }])
    expect(onError.mock.calls[0][0].cause).toBe(cause)
  })
})

describe('a repeated delivery', () => {
  it('invalidates again, and is handled again only when it is forgotten', async () => {
    const { send, handled, paths } = mount({ remember: 600_000 })
    expect([await send({ id: 'a' }), await send({ id: 'a' }), handled.length, paths.length]).toEqual([
      204, 204, 1, 2,
    ])
    vi.setSystemTime(Date.now() + 600_001)
    await send({ id: 'a' })
    expect(handled).toHaveLength(2)
  })

  it('is not acknowledged while the first may still fail', async () => {
    const [started, failing] = [gate(), gate()]
    const changed = vi.fn().mockImplementationOnce(async () => {
      started.open()
      await failing.opened
      throw new Error('down')
    })
    const { send } = mount({ on: { changed } })
    const first = send({ id: 'a' })
    await started.opened
    expect(await send({ id: 'a' })).toBe(503)
    failing.open()
    expect([await first, await send({ id: 'a' }), changed.mock.calls.length]).toEqual([500, 204, 2])
  })

  it('is known by a signed id, though its body differs', async () => {
    const { send, handled } = mount({ signature: signatures.stripe() })
    for (const pending of [2, 1]) await send({ payload: { id: 'evt_1', pending } })
    expect(handled).toHaveLength(1)
  })

  it('cannot silence another by taking its unsigned id', async () => {
    const { send, handled } = mount({ signature: signatures.github() })
    for (const n of [1, 2, 2]) await send({ id: 'same', payload: { n } })
    expect(handled).toEqual([{ n: 1 }, { n: 2 }])
  })

  it("is known under a new id with id: 'body'", async () => {
    const { sign, post, handled } = mount({ signature: signatures.github({ id: 'body' }) })
    const delivery = sign()
    for (const id of ['a', 'b'])
      await post({ ...delivery, headers: { ...delivery.headers, 'x-github-delivery': id } })
    expect(handled).toHaveLength(1)
  })
})
