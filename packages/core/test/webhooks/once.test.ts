import { afterEach, describe, expect, it, vi } from 'vitest'
import { signatures } from '../../src/webhooks.ts'
import { parseReply } from '../../src/webhooks/reply.ts'
import { gate } from '../support/server.ts'
import { mount, slowHandler } from './support.ts'

afterEach(() => vi.useRealTimers())

const MINUTE = 60_000
const later = (time) => vi.setSystemTime(Date.now() + time)

describe('a handler that hangs', () => {
  it('blocks repeats for a while, and by the clock alone no longer an hour later', async () => {
    const { changed, started } = slowHandler()
    const { send, errors, client } = mount({ on: { changed } })
    void send({ id: 'a' })
    await started
    later(5 * MINUTE)
    expect(await send({ id: 'a' })).toBe(503)
    later(55 * MINUTE)
    expect([await send({ id: 'a' }), await send({ id: 'a' }), changed.mock.calls.length]).toEqual([
      204, 204, 2,
    ])
    expect(errors.map(({ reason }) => reason)).toEqual(['lease'])
    vi.useRealTimers()
    await client.$close()
  })

  it('does not free the claim of its successor when it fails at last', async () => {
    const [failing, second, finishing] = [gate(), gate(), gate()]
    const { changed, started } = slowHandler(() =>
      failing.opened.then(() => Promise.reject(new Error('late'))),
    )
    changed.mockImplementationOnce(() => (second.open(), finishing.opened))
    const { send } = mount({ on: { changed }, handlerTimeout: MINUTE })
    const first = send({ id: 'a' })
    await started
    later(2 * MINUTE)
    const repeat = send({ id: 'a' })
    await second.opened
    failing.open()
    expect([await first, await send({ id: 'a' })]).toEqual([500, 503])
    finishing.open()
    expect(await repeat).toBe(204)
  })

  it('holds $close() only until its timeout', async () => {
    vi.useFakeTimers()
    const { changed, started } = slowHandler()
    const { send, client } = mount({ on: { changed } })
    void send()
    await started
    const closed = vi.fn()
    void client.$close().then(closed)
    await vi.advanceTimersByTimeAsync(14 * MINUTE)
    expect(closed).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(2 * MINUTE)
    expect(closed).toHaveBeenCalled()
  })
})

it('lets a handler call the API during $close(), and asks for a repeat of new deliveries', async () => {
  const resume = gate()
  const order: unknown[] = []
  const { changed, started } = slowHandler(async (_, { client }) => {
    await resume.opened
    order.push((await client.posts.get(7)).title)
  })
  const reply = {
    status: 200,
    headers: { 'content-type': 'application/json' },
    body: '{"id":7,"title":"read"}',
  }
  const clientOptions = { transport: { send: async () => reply } }
  const { send, client } = mount({ events: { changed: {} }, on: { changed }, clientOptions })
  const first = send()
  await started
  const closing = client.$close().then(() => order.push('closed'))
  expect(await send()).toBe(503)
  resume.open()
  await closing
  expect([await first, order]).toEqual([204, ['read', 'closed']])
})

describe('deliveries that lack their id', () => {
  const payload = '{"type":"changed"}'

  it('are each handled when signed at different times, and reported when merged', async () => {
    const { send, handled, errors } = mount({ signature: signatures.stripe() })
    const now = Date.now()
    for (const at of [now, now - 5000]) await send({ payload, at: new Date(at) })
    expect([handled.length, errors]).toEqual([2, []])
    await send({ payload, at: new Date(now) })
    expect([handled.length, errors.map(({ message }) => message)]).toEqual([
      2,
      [expect.stringContaining('no id')],
    ])
  })

  it('are reported when merged, where no time is signed', async () => {
    const signature = signatures.hmac({ header: 'x-sig', event: 'changed', id: { field: 'id' } })
    const { send, handled, errors } = mount({ signature })
    for (const _ of [1, 2]) await send({ payload })
    expect([handled.length, errors.length]).toEqual([1, 1])
  })
})

describe("a handler's Response", () => {
  function responding(changed) {
    const { handler, sign } = mount({ on: { changed } })
    return () => handler(new Request('http://127.0.0.1/', sign({ id: 'a' })))
  }

  it('is sent, and again to a repeat, without its cookies or a second run', async () => {
    const headers = { 'x-own': '1', 'set-cookie': 'a=1' }
    const changed = vi.fn(() => new Response(new Uint8Array([255, 0]), { status: 201, headers }))
    const send = responding(changed)
    for (const cookie of ['a=1', null]) {
      const response = await send()
      expect([response.status, response.headers.get('x-own'), response.headers.get('set-cookie')]).toEqual([
        201,
        '1',
        cookie,
      ])
      expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([255, 0])
    }
    expect(changed).toHaveBeenCalledTimes(1)
  })

  it('leaves the delivery unhandled if it is no success', async () => {
    const changed = vi.fn().mockReturnValueOnce(new Response(null, { status: 429 }))
    const send = responding(changed)
    expect([(await send()).status, (await send()).status, changed.mock.calls.length]).toEqual([429, 204, 2])
  })

  it('is not sent if it came from fetch', async () => {
    const response = await responding(() => fetch('data:text/plain,private'))()
    expect([response.status, await response.text()]).toEqual([204, ''])
  })

  it('opens as stored in version 1', () => {
    const stored = '{"version":1,"status":200,"headers":[["x-own","1"]],"body":"aGk="}'
    expect(parseReply(stored)).toEqual({
      status: 200,
      headers: [['x-own', '1']],
      body: new Uint8Array([104, 105]),
    })
    expect(parseReply('{"version":2}')).toBeUndefined()
  })
})
