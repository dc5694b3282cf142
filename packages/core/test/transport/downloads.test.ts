import { getEventListeners } from 'node:events'
import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { expect, it, onTestFinished, vi } from 'vitest'
import { ConnectionError, TimeoutError } from '../../src/index.ts'
import { failureOf, reply, serve } from '../support/server.ts'
import { eventually, onBothTransports, serveRaw } from './support.ts'

const streamed = { path: '/', stream: true } as const

async function stalling() {
  const open: ServerResponse[] = []
  const server = await serveRaw((_, response) => {
    open.push(response)
    response.writeHead(200, { 'content-type': 'application/json' }).write('[')
  })
  return { ...server, open }
}

function fakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
}

onBothTransports('a download', (connect) => {
  it('times out where the headers and "[" arrive, then nothing', async () => {
    const server = await stalling()
    const call = connect(server.url, { timeout: 200, retry: false }).$raw({ path: '/' })
    expect(await failureOf(call)).toBeInstanceOf(TimeoutError)
    await server.hungUp()
  })

  it('holds the server back until the stream is read', async () => {
    const chunks = 2048
    let written = 0
    let source!: Readable
    const server = await serveRaw((_, response) => {
      source = new Readable({ read: () => source.push(written++ < chunks ? Buffer.alloc(65_536) : null) })
      source.pipe(response)
    })
    const { body } = await connect(server.url).$raw(streamed)
    let before = -1
    await vi.waitFor(
      () => {
        const last = before
        before = written
        expect(written).toBe(last)
      },
      { interval: 100, timeout: 10_000 },
    )
    expect(written).toBeLessThan(chunks / 2)
    let size = 0
    for await (const chunk of body) size += chunk.length
    expect(size).toBe(chunks * 65_536)
  })

  it('reads a body that ends with its connection, however slow the reader', async () => {
    const size = 300_000
    const server = await serveRaw(({ socket }) =>
      socket.end(`HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n${'a'.repeat(size)}`),
    )
    const { body } = await connect(server.url).$raw(streamed)
    let read = 0
    for await (const chunk of body) {
      read += chunk.length
      for (let turn = 0; turn < 20; turn++) await setImmediate()
    }
    expect(read).toBe(size)
  })

  it('times a gap only while the reader waits', async () => {
    const server = await stalling()
    const reader = (await connect(server.url, { timeout: 20_000 }).$raw(streamed)).body.getReader()
    fakeClock()
    await reader.read()
    await vi.advanceTimersByTimeAsync(60_000)
    server.open[0]!.write('1')
    expect((await reader.read()).done).toBe(false)
    const failure = failureOf(reader.read())
    await vi.advanceTimersByTimeAsync(20_000)
    expect(await failure).toMatchObject({ code: 'TIMEOUT', operation: '$raw' })
    vi.useRealTimers()
    await server.hungUp()
  })

  it.each(['cancel', 'abort', 'end'])('leaves no socket or listener after its %s', async (ending) => {
    const server = await stalling()
    const controller = new AbortController()
    const { signal } = controller
    const reader = (await connect(server.url).$raw({ ...streamed, signal })).body.getReader()
    await reader.read()
    const last = reader.read().catch((error: unknown) => error)
    if (ending === 'cancel') await reader.cancel()
    else if (ending === 'abort') controller.abort()
    else server.open[0]!.end()
    expect(await last).toEqual(signal.reason ?? { done: true })
    await server.hungUp()
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it('hangs up when a stream is cancelled unread', async () => {
    const server = await stalling()
    await (await connect(server.url).$raw(streamed)).body.cancel()
    await eventually(() => expect(server.open[0]!.destroyed).toBe(true))
  })

  it('fails a stream that is cut', async () => {
    const server = await stalling()
    const { body } = await connect(server.url).$raw(streamed)
    server.open[0]!.destroy()
    expect(await failureOf(new Response(body).text())).toBeInstanceOf(ConnectionError)
  })

  it('buffers a failure, streams an empty body, and caches neither', async () => {
    const server = await serve(({ url }, response) =>
      url === '/' ? reply(response, 204) : reply(response, 404, { message: 'gone' }),
    )
    const client = connect(server.url, { cache: { ttl: 60_000 } })
    expect(await failureOf(client.$raw({ ...streamed, path: '/a' }))).toMatchObject({ apiMessage: 'gone' })
    for (const _ of [1, 2])
      expect(await (await client.$raw(streamed)).body.getReader().read()).toEqual({ done: true })
    expect(server.requests).toHaveLength(3)
  })

  it.each([false, true])('reports progress with stream: %s', async (stream) => {
    const server = await serveRaw((_, response) => response.end(Buffer.alloc(300_000)))
    const steps: unknown[] = []
    const response = await connect(server.url).$raw({
      path: '/',
      stream,
      onDownloadProgress: (step) => steps.push(step),
    })
    expect(stream ? (await new Response(response.body).blob()).size : response.size).toBe(300_000)
    expect(steps.length).toBeGreaterThan(1)
    expect(steps.at(-1)).toEqual({ loaded: 300_000, total: 300_000 })
  })
})
