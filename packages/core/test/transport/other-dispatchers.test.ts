import { once } from 'node:events'
import { createServer, type ServerHttp2Stream } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { gzipSync } from 'node:zlib'
import { Agent, H2CClient, MockAgent } from 'undici'
import { describe, expect, it, onTestFinished } from 'vitest'
import { bearer, ConnectionError, defineApi, endpoint, TimeoutError } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { failureOf, serve } from '../support/server.ts'
import { bare, eventually, serveRaw } from './support.ts'

describe.each(['MockAgent', 'MockPool'])("undici's %s", (kind) => {
  function mocked() {
    const agent = new MockAgent()
    agent.disableNetConnect()
    const pool = agent.get('http://mock.test')
    const dispatcher = kind === 'MockAgent' ? agent : pool
    const auth = bearer('hush-hush-hush')
    return { pool, client: clientOf(bare, 'http://mock.test', { dispatcher, auth, retry: false }) }
  }

  it('answers a call', async () => {
    const { pool, client } = mocked()
    pool
      .intercept({ method: 'POST', path: '/a', body: '[1]' })
      .reply(201, { id: 1 }, { headers: { ETag: '"1"' } })
    const response = await client.$raw({ method: 'POST', path: '/a', body: [1] })
    expect(response).toMatchObject({ status: 201, data: { id: 1 }, headers: { etag: '"1"' } })
  })

  it('fails a call that it has no match for, without its secrets', async () => {
    const { pool, client } = mocked()
    pool.intercept({ path: '/a', headers: { other: '1' } }).reply(200)
    const error = await failureOf(client.$raw({ path: '/a' }))
    expect(error).toBeInstanceOf(ConnectionError)
    expect(error.message).toContain('not matched for headers')
    expect(error.message + error.cause.message).not.toContain('hush')
  })
})

describe("a dispatcher with undici 6's handler protocol", () => {
  function older() {
    const agent = new Agent()
    onTestFinished(() => agent.destroy())
    const names = ['onConnect', 'onHeaders', 'onData', 'onComplete', 'onError']
    return {
      dispatch: (options, handler) =>
        agent.dispatch(options, Object.fromEntries(names.map((name) => [name, handler[name].bind(handler)]))),
    }
  }

  it('reads plain, compressed and streamed bodies', async () => {
    const text = 'a'.repeat(2_000_000)
    const server = await serve(({ url }, response) =>
      url === '/gzip'
        ? response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(text))
        : response.end(text),
    )
    const client = clientOf(bare, server.url, { dispatcher: older() })
    const { body } = await client.$raw({ path: '/', stream: true })
    const read = [
      await new Response(body).text(),
      (await client.$raw({ path: '/' })).text(),
      (await client.$raw({ path: '/gzip' })).text(),
    ]
    expect(read.map((each) => each === text)).toEqual([true, true, true])
  })

  it.each([{ pipelining: 10 }, { [Symbol('options')]: { pipelining: 10 } }])(
    'is refused by name with pipelining, case %#',
    (settings) => {
      const dispatcher = { ...older(), interceptors: [], ...settings }
      expect(() => clientOf(bare, 'http://a.test', { dispatcher })).toThrow('undici 6 with "pipelining"')
    },
  )

  it('reports a broken connection, and hangs up at a time-out', async () => {
    const server = await serveRaw(({ url }, response) => url === '/broken' && response.destroy())
    const client = clientOf(bare, server.url, { dispatcher: older(), retry: false })
    expect(await failureOf(client.$raw({ path: '/broken' }))).toMatchObject({
      code: 'CONNECTION',
      sent: true,
    })
    expect(await failureOf(client.$raw({ path: '/', timeout: 50 }))).toBeInstanceOf(TimeoutError)
    await server.hungUp()
  })
})

describe('an HTTP/2 dispatcher', () => {
  const api = defineApi({
    name: 'h2',
    endpoints: {
      read: endpoint({ method: 'GET', path: '/read' }),
      search: endpoint({ method: 'POST', path: '/search', read: true }),
      write: endpoint({ method: 'POST', path: '/write' }),
    },
  })
  const answer = (stream: ServerHttp2Stream) => {
    stream.respond({ ':status': 200 })
    stream.end('ok')
  }

  async function connect(onStream: (stream: ServerHttp2Stream, path: string) => void) {
    const server = createServer()
    server.on('stream', (stream, headers) =>
      onStream(stream.on('error', () => {}).resume(), headers[':path']!),
    )
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    const dispatcher = new H2CClient(url)
    const client = clientOf(api, url, { dispatcher, retry: false })
    onTestFinished(async () => {
      await dispatcher.destroy()
      server.close()
    })
    return client
  }

  it('has all reads open at once on one connection', async () => {
    const open: ServerHttp2Stream[] = []
    const client = await connect((stream) => open.push(stream))
    const reads = Array.from({ length: 20 }, (_, n) =>
      n % 2 ? client.read() : client.search({ body: { n } }),
    )
    await eventually(() => expect(open).toHaveLength(20))
    expect(new Set(open.map(({ session }) => session)).size).toBe(1)
    open.forEach(answer)
    expect(await Promise.all(reads)).toEqual(Array(20).fill('ok'))
  })

  it('sends no write twice when the server goes away', async () => {
    const writes: string[] = []
    const client = await connect((stream, path) => {
      if (path.startsWith('/write') && writes.push(path) === 1) stream.session!.goaway()
      else answer(stream)
    })
    const calls = [1, 2, 3].flatMap((n) => [client.read(), client.write({ query: { n } })])
    const outcomes = await Promise.allSettled(calls)
    expect(outcomes[1]!.status).toBe('rejected')
    expect(writes).toEqual(['/write?n=1', '/write?n=2', '/write?n=3'])
  })
})
