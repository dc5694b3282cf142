import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { bearer, createGatewayClient, defineApi, entity, resource } from '../../../src/index.ts'

const Post = entity({ name: 'Post', fields: { id: z.number() } })
const api = defineApi({ name: 'blog', resources: { posts: resource({ path: '/posts', entity: Post }) } })
const change = { targets: [{ path: '/posts/1', exact: false }] }
const pass = (time = 0) => vi.advanceTimersByTimeAsync(time)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** A client whose `fetch` is a gateway that the test plays. */
function setUp(options = {}) {
  const streams: { init: RequestInit; body: ReadableStreamDefaultController }[] = []
  const gateway = { refusal: (_init): Response | void => {}, write: async (_init) => new Response() }
  const client = createGatewayClient(api, {
    url: '/api',
    live: true,
    retry: false,
    async fetch(url, init) {
      if (url !== '/api/~live') return gateway.write(init)
      const body = new ReadableStream({
        start: (controller) => void streams.push({ init, body: controller }),
      })
      return gateway.refusal(init) ?? new Response(body, { headers: { 'content-type': 'text/event-stream' } })
    },
    ...options,
  })
  onTestFinished(() => client.$close())
  const heard: string[] = []
  async function sendText(text: string) {
    streams.at(-1)!.body.enqueue(new TextEncoder().encode(text))
    await pass()
  }
  const send = (message: object) => sendText(`data: ${JSON.stringify(message)}\n\n`)
  const greet = (quiet = 1e9) => send({ heartbeat: 5000, quiet })
  async function listen() {
    const stop = client.$on('invalidate', ({ paths }) => heard.push(paths.join()))
    await pass()
    return stop
  }
  return { client, gateway, streams, heard, sendText, send, greet, listen }
}

test('connects only while someone listens for invalidations, and not after $close()', async () => {
  const { client, streams, listen } = setUp()
  client.$on('request', () => {})
  await pass(1000)
  expect(streams).toHaveLength(0)
  const stopFirst = await listen()
  stopFirst()
  const stopSecond = await listen()
  expect(streams.map(({ init }) => init.signal!.aborted)).toEqual([false])
  stopSecond()
  await pass()
  await listen()
  await client.$close()
  await listen()
  expect(streams.map(({ init }) => init.signal!.aborted)).toEqual([true, true])
  expect(vi.getTimerCount()).toBe(0)
})

test('sends its headers and credentials, and renews a refused token', async () => {
  const auth = bearer({ getToken: () => 'old', refreshToken: () => 'new' })
  const { gateway, streams, listen } = setUp({
    auth,
    headers: () => ({ tenant: 'a' }),
    credentials: 'include',
  })
  gateway.refusal = ({ headers }) =>
    headers.authorization === 'Bearer old' ? new Response(null, { status: 401 }) : undefined
  await listen()
  expect(streams[1]!.init).toMatchObject({
    credentials: 'include',
    headers: { tenant: 'a', authorization: 'Bearer new' },
  })
})

test('reads messages however they are cut, and whatever ends their lines', async () => {
  const { heard, listen, sendText } = setUp()
  await listen()
  for (const letter of `:\n\ndata:${JSON.stringify(change)}\r\n\r\ndata: {"later":1}\n\n`)
    await sendText(letter)
  expect(heard).toEqual(['/posts/1'])
})

test.each([
  [301, []],
  [299, ['/']],
])('at the first connect after 300 ms, %i ms without a write invalidate %j', async (quiet, expected) => {
  const { heard, listen, greet } = setUp()
  await listen()
  await pass(300)
  await greet(quiet)
  expect(heard).toEqual(expected)
})

test.each(['close', 'error'] as const)(
  'after a stream ends by %s, reconnects and invalidates all',
  async (end) => {
    const { heard, streams, listen, greet } = setUp()
    await listen()
    await greet()
    streams[0]!.body[end]()
    await pass(1000)
    expect([streams.length, heard]).toEqual([2, []])
    await greet()
    expect(heard).toEqual(['/'])
  },
)

test('gives up a connection after three missed heartbeats', async () => {
  const { streams, listen, greet, sendText } = setUp()
  await listen()
  await greet()
  await pass(14_000)
  await sendText(':\n\n')
  await pass(14_000)
  expect(streams).toHaveLength(1)
  await pass(2000)
  expect(streams.map(({ init }) => init.signal!.aborted)).toEqual([true, false])
})

test.each([
  [401, 3, 5],
  [403, 3, 5],
  [404, 3, 5],
  [502, 8, 13],
  [200, 8, 13],
])('a page with status %i is asked %i to %i times in two minutes', async (status, least, most) => {
  const { gateway, streams, listen } = setUp()
  gateway.refusal = () => new Response('<html>', { status })
  await listen()
  await pass(120_000)
  expect(streams.length).toBeGreaterThanOrEqual(least)
  expect(streams.length).toBeLessThanOrEqual(most)
})

test('a hidden tab lets go, and catches up when it is shown', async () => {
  const document = Object.assign(new EventTarget(), { hidden: false })
  vi.stubGlobal('document', document)
  const { heard, streams, listen, greet } = setUp()
  const show = (hidden: boolean) =>
    Object.assign(document, { hidden }).dispatchEvent(new Event('visibilitychange'))
  await listen()
  await greet()
  show(true)
  await pass(60_000)
  expect(streams.map(({ init }) => init.signal!.aborted)).toEqual([true])
  show(false)
  await pass()
  await greet()
  expect(heard).toEqual(['/'])
})

describe('the echo of a write', () => {
  const own = '/posts,/posts/1'
  const echo = { ...change, origin: 1 }

  test('is skipped after its answer', async () => {
    const { client, heard, listen, send } = setUp()
    await listen()
    await client.posts.delete(1)
    await send(echo)
    await send(change)
    await pass(3000)
    expect(heard).toEqual([own, '/posts/1'])
  })

  test('is skipped just before its answer', async () => {
    const { client, gateway, heard, listen, send } = setUp()
    gateway.write = () => new Promise((resolve) => setTimeout(resolve, 100, new Response()))
    await listen()
    void client.posts.delete(1)
    await pass()
    await send(echo)
    await pass(3000)
    expect(heard).toEqual([own])
  })

  test.each([
    ['was lost', () => Promise.reject(new TypeError('fetch failed')), [own, '/posts/1']],
    ["was a proxy's time-out", async () => new Response(null, { status: 504 }), [own, '/posts/1']],
    ['was a refusal', async () => new Response(null, { status: 422 }), ['/posts/1']],
    ['does not come', () => new Promise<never>(() => {}), ['/posts/1']],
  ])('counts where the answer %s', async (_, write, expected) => {
    const { client, gateway, heard, listen, send } = setUp()
    gateway.write = write
    await listen()
    const abort = new AbortController()
    onTestFinished(() => abort.abort())
    client.posts.delete(1, { signal: abort.signal }).catch(() => {})
    await pass()
    await send(echo)
    await pass(3000)
    expect(heard).toEqual(expected)
  })
})
