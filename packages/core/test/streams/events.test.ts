import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { createClient, createResponse, defineApi, endpoint, entity, fetchTransport } from '../../src/index.ts'
import { createMock, fakeBackend } from '../../src/testing.ts'
import { failureOf, reply, serve } from '../support/server.ts'

const Chunk = entity({ name: 'Chunk', fields: { deltaText: z.string() }, naming: 'snake_case' })
const api = defineApi({
  name: 'llm',
  endpoints: {
    complete: endpoint({ method: 'POST', path: '/chat', events: Chunk, endMark: '[DONE]' }),
    watch: endpoint({ method: 'GET', path: '/watch', events: Chunk }),
    named: endpoint({
      method: 'GET',
      path: '/named',
      events: z.object({ type: z.string() }),
      eventName: 'type',
    }),
    logs: endpoint({ method: 'GET', path: '/logs', events: z.string(), responseFormat: 'text' }),
    add: endpoint({
      method: 'POST',
      path: '/add',
      body: z.array(z.object({ n: z.number() })),
      bodyFormat: 'ndjson',
      response: z.number(),
    }),
  },
})
const SSE = 'text/event-stream'
const NDJSON = 'application/x-ndjson'
const json = (text) => JSON.stringify({ delta_text: text })
const sse = (text) => `data: ${json(text)}\n\n`
const patiently = { timeout: 20_000 }

async function collect(call) {
  const events = []
  try {
    for await (const event of await call) events.push(event.deltaText ?? event)
    return { events }
  } catch (error) {
    return { events, code: error.code }
  }
}

function connect(baseUrl, options = {}) {
  const client = createClient(api, { baseUrl, ...options })
  onTestFinished(() => client.$close())
  return client
}

describe.each([
  ['undici', () => ({})],
  ['fetch', () => ({ transport: fetchTransport() })],
])('a stream over %s', (_, transport) => {
  async function open(options = {}) {
    const held = []
    const server = await serve((_request, response) => {
      held.push(response)
      response.writeHead(200, { 'content-type': SSE }).write(sse('a'))
    })
    const client = connect(server.url, { ...transport(), ...options })
    const invalidated = vi.fn()
    client.$on('invalidate', invalidated)
    return { client, held, invalidated }
  }

  it('ends the request on break, and invalidates again', async () => {
    const { client, held, invalidated } = await open()
    for await (const event of await client.complete()) {
      expect([event, invalidated.mock.calls.length]).toEqual([{ deltaText: 'a' }, 1])
      break
    }
    expect(invalidated).toHaveBeenCalledTimes(2)
    await expect.poll(() => held[0].destroyed, patiently).toBe(true)
  })

  it.each(['close', 'signal', '$close'])('ends one that no one reads, by %s', async (way) => {
    const { client, held, invalidated } = await open()
    const controller = new AbortController()
    const stream = await client.complete({ signal: controller.signal })
    await (way === 'close' ? stream.close() : way === 'signal' ? controller.abort() : client.$close())
    await expect.poll(() => held[0].destroyed, patiently).toBe(true)
    expect(invalidated).toHaveBeenCalledTimes(2)
    const code = { close: undefined, signal: DOMException.ABORT_ERR, $close: 'CONNECTION' }[way]
    expect(await collect(stream)).toEqual({ events: [], code })
    expect(await collect(stream)).toEqual({ events: [], code: 'INPUT' })
  })

  it('throws where the connection breaks', async () => {
    const { client, held } = await open()
    const events = (await client.watch())[Symbol.asyncIterator]()
    await events.next()
    held[0].destroy()
    expect(await failureOf(events.next())).toMatchObject({ code: 'CONNECTION', operation: 'watch' })
  })

  it('is neither cached nor shared', async () => {
    const { client, held } = await open({ cache: { ttl: 60_000, staleWhileRevalidate: 1000 } })
    await Promise.all([client.watch(), client.watch()])
    await client.watch()
    expect(held).toHaveLength(3)
  })

  it('throws a refusal from the call', async () => {
    const server = await serve((_request, response) => reply(response, 404, {}))
    expect(await failureOf(connect(server.url, transport()).watch())).toMatchObject({ status: 404 })
  })
})

describe('reading', () => {
  function answering(type, chunks, options = {}) {
    const send = async () => ({
      status: 200,
      headers: { 'content-type': type },
      body: ReadableStream.from(chunks),
    })
    return createClient(api, { baseUrl: 'https://llm.test', transport: { send }, ...options })
  }

  it.each([
    ['stops at the end mark', 'complete', SSE, `${sse('a')}data: [DONE]\n\n${sse('b')}`, ['a'], undefined],
    ['takes an unfinished end mark', 'complete', SSE, `${sse('a')}data: [DONE]`, ['a'], undefined],
    ['misses the end mark', 'complete', SSE, sse('a'), ['a'], 'CONNECTION'],
    ['skips comments and empty data', 'watch', SSE, `: hi\n\ndata:\n\n${sse('a')}: bye\n`, ['a'], undefined],
    ['notices half an event', 'watch', SSE, `${sse('a')}data: ${json('b')}\n`, ['a'], 'CONNECTION'],
    ['notices half a field', 'watch', SSE, `${sse('a')}da`, ['a'], 'CONNECTION'],
    ['takes a last line with no break', 'watch', NDJSON, `${json('a')}\n${json('b')}`, ['a', 'b'], undefined],
    ['notices half a line', 'watch', NDJSON, `${json('a')}\n{"del`, ['a'], 'CONNECTION'],
    ['refuses what is not JSON', 'watch', SSE, `${sse('a')}data: oops\n\n`, ['a'], 'PARSE'],
    ['refuses a page', 'logs', 'text/html', '<p>', [], 'PARSE'],
    ['refuses a misfit', 'watch', SSE, sse('a') + sse(1), ['a'], 'SCHEMA'],
    ['limits an event in bytes', 'watch', SSE, sse('a') + sse('é'.repeat(50)), ['a'], 'LIMIT'],
    ['limits an endless event', 'watch', SSE, `${sse('a')}data: ${'x'.repeat(200)}`, ['a'], 'LIMIT'],
    ['limits an endless line', 'watch', NDJSON, 'x'.repeat(200), [], 'LIMIT'],
    ['names events', 'named', SSE, 'event: ping\ndata: {}\n\n', [{ type: 'ping' }], undefined],
    ['leaves text alone', 'logs', SSE, 'data: 1\ndata: b\n\n', ['1\nb'], undefined],
  ])('%s', async (_, name, type, text, events, code) => {
    const client = answering(type, [Buffer.from(text)], { limits: { bodySize: 100 } })
    expect(await collect(client[name]())).toEqual({ events, code })
  })

  it('gives the same events however they are spelled and chunked', async () => {
    const texts = fc.array(fc.string({ unit: 'grapheme' }))
    const forms = fc.constantFrom([SSE, '\n'], [SSE, '\r\n'], [SSE, '\r'], [NDJSON, '\n'], [NDJSON, '\r\n'])
    const property = fc.asyncProperty(
      texts,
      forms,
      fc.integer({ min: 1, max: 9 }),
      async (events, [type, eol], size) => {
        const lines = events.map((text) => (type === SSE ? sse(text) : `${json(text)}\n`))
        const bytes = Buffer.from(`\ufeff${lines.join('').replaceAll('\n', eol)}`)
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        )
        expect(await collect(answering(type, chunks).watch())).toEqual({ events })
      },
    )
    await fc.assert(property, { seed: 14 })
  })

  it('reads no further than the loop', async () => {
    let made = 0
    function* endless() {
      for (;;) yield Buffer.from(sse(String(made++)))
    }
    for await (const { deltaText } of await answering(SSE, endless()).watch()) {
      await new Promise(setImmediate)
      if (deltaText === '20') break
    }
    expect(made).toBeLessThan(25)
  })

  it('reads the answer of a middleware', async () => {
    const client = answering(SSE, [], { middleware: [async () => createResponse(`${json('a')}\n`)] })
    expect(await collect(client.watch())).toEqual({ events: ['a'] })
  })
})

it('streams from a fake backend, which reads NDJSON', async () => {
  const handlers = {
    complete: () => [{ deltaText: 'a' }],
    async *watch() {
      yield { deltaText: 'b' }
      throw new Error('gone')
    },
    add: ({ body }) => body[0].n + body[1].n,
  }
  const client = connect('https://llm.test', { transport: fakeBackend(api, {}, { handlers }) })
  expect(await collect(client.complete())).toEqual({ events: ['a'] })
  expect(await collect(client.watch())).toEqual({ events: ['b'], code: 'CONNECTION' })
  expect(await client.add({ body: [{ n: 1 }, { n: 2 }] })).toBe(3)
})

it('streams from a mock', async () => {
  const transport = createMock()
  transport.on(api.complete).reply([{ deltaText: 'a' }])
  expect(await collect(connect('https://llm.test', { transport }).complete())).toEqual({ events: ['a'] })
})

it.each([{ events: Chunk, response: Chunk }, { events: {} }, { endMark: 'x' }, { job: {} }])(
  'refuses a wrong definition (%#)',
  (config) => {
    expect(() => endpoint({ method: 'GET', path: '/', ...config })).toThrow(/^endpoint GET/)
  },
)
