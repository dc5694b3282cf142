import { once } from 'node:events'
import { request as httpRequest, type ServerResponse } from 'node:http'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { forwardBearer, type GatewayHandlerOptions } from '../../../src/gateway.ts'
import {
  bearer,
  type ClientOptions,
  createGatewayClient,
  defineApi,
  download,
  downloadUrl,
  endpoint,
  resource,
} from '../../../src/index.ts'
import { apiPost, Post } from '../../support/blog.ts'
import { failureOf, gate, reply, type Route, serve } from '../../support/server.ts'

const Size = z.object({ size: z.number() })

export const api = defineApi({
  name: 'site',
  resources: { posts: resource({ path: '/posts', entity: Post }) },
  endpoints: {
    hidden: endpoint({ method: 'GET', path: '/posts/hidden' }),
    ping: endpoint({ method: 'POST', path: '/ping' }),
    ask: endpoint({ method: 'POST', path: '/ask', response: Size }),
    askStream: endpoint({ method: 'POST', path: '/ask', events: Size }),
    content: endpoint({ method: 'GET', path: '/files/{name}', responseFormat: 'binary' }),
    put: endpoint({ method: 'PUT', path: '/files/{name}', bodyFormat: 'binary', response: Size }),
    attach: endpoint({
      method: 'POST',
      path: '/photos',
      bodyFormat: 'multipart',
      body: z.object({ title: z.string(), photos: z.array(z.file().mime('image/png')) }),
      response: Size,
    }),
  },
})

const expose = {
  posts: ['list', 'get', 'create', 'delete'],
  ping: true,
  ask: true,
  askStream: true,
  content: true,
  put: true,
  attach: true,
} as const

export type Options = Pick<
  GatewayHandlerOptions<typeof api, any>,
  'expose' | 'limits' | 'etag' | 'reuse' | 'live' | 'authorize'
>

/** Starts a gateway under `/api` that ends with the test, and gives its server's origin. */
export type Host = (client: ClientOptions<typeof api>, options: Options) => Promise<string>

const patiently = { timeout: 30_000 }
const JSON_TYPE = { 'content-type': 'application/json' }
const UPLOAD = { 'content-type': 'application/vnd.restwright.upload', 'restwright-operation': 'put' }
const headOf = (size: number) =>
  `${JSON.stringify({ body: { $value: 'm' }, files: [{ marker: 'm', type: '', size }] })}\n`
const userOf = ({ headers }) => headers.get?.('x-user') ?? headers['x-user']

/** What every gateway does, whatever it runs in. */
export function protocolSuite(host: Host) {
  async function start(route: Route = () => apiPost(), options: Partial<Options> = {}, settings = {}) {
    const upstream = await serve(route)
    const url = `${await host({ baseUrl: upstream.url, retry: false, ...settings }, { expose, ...options })}/api`
    const ask = (path: string, init?: RequestInit) => fetch(url + path, init)
    return { upstream, url, ask, client: createGatewayClient(api, { url }) }
  }

  /** An API that sends this much, and then waits. */
  function holding(begin?: (response: ServerResponse) => void) {
    const [arrived, closed] = [gate(), gate()]
    const state = {
      arrived: arrived.opened,
      closed: closed.opened,
      response: undefined as unknown as ServerResponse,
    }
    const route: Route = (_, response) => {
      state.response = response.on('close', closed.open)
      begin?.(response)
      arrived.open()
    }
    return Object.assign(state, { route })
  }

  describe('calls', () => {
    it('reads and writes in the wire format', async () => {
      const { ask, client, upstream } = await start()
      const answer = await ask('/posts/a%20%C3%A9')
      expect(await answer.json()).toEqual({
        id: 7,
        title: 'Hello',
        authorId: 1,
        createdAt: { $date: apiPost().created_at },
      })
      expect(Object.fromEntries(answer.headers)).toMatchObject({
        'cache-control': 'no-store',
        'restwright-operation': 'posts.get',
      })
      expect((await client.posts.create({ title: 'Héllo', authorId: 1 })).createdAt).toBeInstanceOf(Date)
      expect((await ask('/posts/7', { method: 'DELETE' })).status).toBe(204)
      expect(upstream.lines()).toEqual(['GET /posts/a%20%C3%A9', 'POST /posts', 'DELETE /posts/7'])
      expect(upstream.requests[1]!.json).toEqual({ title: 'Héllo', author_id: 1 })
    })

    it.each<[number, string, RequestInit]>([
      [404, '/posts/hidden', {}],
      [404, '/posts/7', { method: 'PUT', headers: JSON_TYPE, body: '{}' }],
      [404, '/posts/7/~file', {}],
      [404, 'x/posts/7', {}],
      [404, '/posts/7', { method: 'DELETE', headers: { 'restwright-operation': 'ping' } }],
      [400, '/posts/%E0%A4', {}],
      [400, '/posts?$unknown=1', {}],
      [400, '/posts', { method: 'POST', headers: JSON_TYPE, body: '{"title":' }],
      [400, '/posts', { method: 'POST', headers: JSON_TYPE, body: '{"title":""}' }],
      [415, '/posts', { method: 'POST', body: '{"title":"a","authorId":1}' }],
      [415, '/ping', { method: 'POST', headers: { origin: 'https://other.example' } }],
    ])('answers %i to %s %j, and sends nothing', async (status, path, init) => {
      const { ask, upstream } = await start()
      expect([(await ask(path, init)).status, upstream.requests]).toEqual([status, []])
    })

    it.each(['whole', 'in chunks'])('limits a body that comes %s', async (way) => {
      const { ask, upstream } = await start(undefined, { limits: { bodySize: 100 } })
      const send = async (length: number) => {
        const blob = new Blob([JSON.stringify({ title: 'x'.repeat(length - 25), authorId: 1 })])
        const body = way === 'whole' ? blob : blob.stream()
        return (
          await ask('/posts', { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' } as RequestInit)
        ).status
      }
      expect([await send(101), await send(100), upstream.requests.length]).toEqual([413, 201, 1])
    })

    it("hides the API's words", async () => {
      const { client } = await start((_, response) => reply(response, 401, { message: 'key abc is spent' }))
      const error = await failureOf(client.posts.get(7))
      expect([error.status, error.message.includes('abc')]).toEqual([502, false])
    })

    it('hands its own request to authorize and to each call', async () => {
      const { ask, upstream } = await start(
        undefined,
        { authorize: (_, request) => userOf(request) !== 'eve' },
        { auth: bearer(({ request }) => userOf(request as never)) },
      )
      const as = async (user: string, id: number) =>
        (await ask(`/posts/${id}`, { headers: { 'x-user': user } })).status
      expect(await Promise.all(['ann', 'eve', 'bob'].map(as))).toEqual([200, 403, 200])
      const sent = upstream.requests.map(({ url, headers }) => `${url} ${headers.authorization}`)
      expect(sent.toSorted()).toEqual(['/posts/0 Bearer ann', '/posts/2 Bearer bob'])
    })

    it("passes on the API's 401 to a forwarded token", async () => {
      const { ask, upstream } = await start(
        (_, response) => reply(response, 401),
        {},
        { auth: bearer(forwardBearer()) },
      )
      expect((await ask('/posts/7', { headers: { authorization: 'Bearer old' } })).status).toBe(401)
      expect(upstream.requests[0]!.headers.authorization).toBe('Bearer old')
    })

    it.each([{}, { deadline: 600_000 }])(
      'ends the read of a browser that hangs up, with %j',
      async (settings) => {
        const held = holding()
        const { url } = await start(held.route, {}, { timeout: false, ...settings })
        const request = httpRequest(`${url}/posts/7`)
          .on('error', () => {})
          .end()
        await held.arrived
        request.destroy()
        await held.closed
        expect(held.response.writableEnded).toBe(false)
      },
    )

    it('serves a stream and a plain answer of one method and path', async () => {
      const { client } = await start(({ headers }, response) => {
        if (!headers.accept!.includes('event-stream')) return { size: 0 }
        return response
          .setHeader('content-type', 'text/event-stream')
          .end('data: {"size":1}\n\ndata: {"size":2}\n\n')
      })
      const sizes = [(await client.ask()).size]
      for await (const { size } of await client.askStream()) sizes.push(size)
      expect(sizes).toEqual([0, 1, 2])
    })

    it('tells a live reader of a write', async () => {
      const { ask, client } = await start(undefined, { live: true })
      const reader = (await ask('/~live')).body!.pipeThrough(new TextDecoderStream()).getReader()
      expect((await reader.read()).value).toContain('heartbeat')
      await client.posts.delete(7)
      expect((await reader.read()).value).toContain('/posts/7')
      await reader.cancel()
    })
  })

  describe('reuse', () => {
    it("answers each user's hits as without it, until a write", async () => {
      let version = 0
      const { ask, upstream, client } = await start(
        ({ headers }, response) =>
          reply(response, 200, apiPost(7, `${headers.authorization} ${version}`), { etag: `"${version}"` }),
        { reuse: true, authorize: (_, request) => userOf(request) !== 'eve' },
        { auth: bearer(({ request }) => userOf(request as never) ?? 'none'), cache: { ttl: 60_000 } },
      )
      async function read(user: string) {
        const answer = await ask('/posts/7', { headers: { 'x-user': user } })
        return [answer.status, answer.headers.get('restwright-item'), await answer.text()]
      }
      const [ann, bob] = [await read('ann'), await read('bob')]
      expect([ann[2], bob[2]]).toEqual([expect.stringContaining('ann 0'), expect.stringContaining('bob 0')])
      for (let turn = 0; turn < 3; turn++) expect([await read('ann'), await read('bob')]).toEqual([ann, bob])
      expect([(await read('eve'))[0], upstream.requests.length]).toEqual([403, 2])
      version++
      await client.posts.delete(7)
      for (let turn = 0; turn < 3; turn++) expect((await read('ann'))[2]).toContain('ann 1')
    })

    it('leaves each hit to middleware', async () => {
      let calls = 0
      const middleware = [
        async (request, next) => Object.assign(await next(request), { data: apiPost(7, `call ${++calls}`) }),
      ]
      const { client } = await start(undefined, { reuse: true }, { middleware, cache: { ttl: 60_000 } })
      for (const title of ['call 1', 'call 2', 'call 3'])
        expect(await client.posts.get(7)).toMatchObject({ title })
    })
  })

  describe('etag', () => {
    it("answers 304 only while this user's own result is the same", async () => {
      let suffix = ''
      const { ask } = await start(
        ({ headers }) => apiPost(7, headers.authorization + suffix),
        { etag: true, authorize: (_, request) => userOf(request) !== 'eve' },
        { auth: bearer(({ request }) => userOf(request as never)) },
      )
      const first = await ask('/posts/7', { headers: { 'x-user': 'ann' } })
      const etag = first.headers.get('etag')!
      const again = (user: string) => ask('/posts/7', { headers: { 'x-user': user, 'if-none-match': etag } })
      const same = await again('ann')
      expect([same.status, await same.text(), same.headers.get('etag')]).toEqual([304, '', etag])
      for (const { headers } of [first, same])
        expect([headers.get('cache-control'), headers.get('vary')]).toEqual(['private, no-cache', '*'])
      expect([(await again('bob')).status, (await again('eve')).status]).toEqual([200, 403])
      suffix = '!'
      expect(await (await again('ann')).json()).toMatchObject({ title: 'Bearer ann!' })
    })

    it("counts a new ETag of the API's as a change", async () => {
      let version = 0
      const { ask } = await start(
        (_, response) => reply(response, 200, apiPost(), { etag: `"${version++}"` }),
        { etag: true },
      )
      const etag = (await ask('/posts/7')).headers.get('etag')!
      expect((await ask('/posts/7', { headers: { 'if-none-match': etag } })).status).toBe(200)
    })
  })

  describe('downloads', () => {
    const file =
      (headers: object, body: string | Buffer = 'abcdef'): Route =>
      (_, response) =>
        response.writeHead(200, { ...headers }).end(body)

    it('keeps the type and the name, as an attachment in a sandbox', async () => {
      const given = {
        'content-type': 'text/html',
        'content-disposition': "inline; filename*=UTF-8''..%2Fcaf%C3%A9.html",
        'set-cookie': 'a=b',
      }
      const { ask } = await start(file(given))
      const answer = await ask('/files/a/~file')
      expect([await answer.text(), answer.headers.get('set-cookie')]).toEqual(['abcdef', null])
      expect(Object.fromEntries(answer.headers)).toMatchObject({
        'content-type': 'text/html',
        'content-disposition': `attachment; filename="caf_.html"; filename*=UTF-8''caf%C3%A9.html`,
        'content-security-policy': "sandbox; default-src 'none'",
        'x-content-type-options': 'nosniff',
      })
    })

    it.each(['text/javascript', 'text/css', 'text/plain, text/javascript'])(
      'gives %s as plain text',
      async (type) => {
        const { ask } = await start(file({ 'content-type': type }))
        expect((await ask('/files/a/~file')).headers.get('content-type')).toBe('text/plain')
      },
    )

    it('still gives the bytes as JSON on their first route', async () => {
      const { client } = await start(file({}, 'ab'))
      expect(await client.content({ params: { name: 'a' } })).toEqual(new Uint8Array([97, 98]))
    })

    it('gives a client the name, the type and a range, and a page its URL', async () => {
      const headers = {
        'content-type': 'image/svg+xml',
        'content-range': 'bytes 2-3/6',
        'content-length': 2,
        'content-disposition': 'inline; filename=a.svg',
      }
      const { client, upstream, url } = await start((_, response) =>
        response.writeHead(206, headers).end('cd'),
      )
      const params = { name: 'a b' }
      const part = await download(client.content, { params, range: { start: 2, end: 3 } })
      expect(part).toMatchObject({
        name: 'a.svg',
        type: 'image/svg+xml',
        size: 2,
        range: { start: 2, end: 3, total: 6 },
      })
      const blob = await part.blob()
      expect([await blob.text(), blob.type, upstream.requests[0]!.headers.range]).toEqual([
        'cd',
        'application/octet-stream',
        'bytes=2-3',
      ])
      expect(downloadUrl(client.content, { params })).toBe(`${url}/files/a%20b/~file`)
    })

    it("ends the API's answer when a client's signal aborts", async () => {
      const held = holding((response) => response.write('ab'))
      const { client } = await start(held.route, {}, { timeout: false })
      const controller = new AbortController()
      const file = await download(client.content, { params: { name: 'a' }, signal: controller.signal })
      const reading = failureOf(file.blob())
      controller.abort()
      await held.closed
      expect((await reading).name).toBe('AbortError')
    })

    it('gives a compressed file whole', async () => {
      const packed = gzipSync('a'.repeat(500))
      const { ask } = await start(
        file({ 'content-encoding': 'gzip', 'content-length': packed.length }, packed),
      )
      expect(await (await ask('/files/a/~file')).text()).toBe('a'.repeat(500))
    })

    it('passes a range, and its refusal', async () => {
      const { ask, upstream } = await start(({ headers }, response) =>
        headers.range === 'bytes=2-3'
          ? response.writeHead(206, { 'content-range': 'bytes 2-3/6' }).end('cd')
          : response.writeHead(416, { 'content-range': 'bytes */6' }).end(),
      )
      const part = await ask('/files/a/~file', { headers: { range: 'bytes=2-3', 'if-range': '"v1"' } })
      expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
        206,
        'bytes 2-3/6',
        'cd',
      ])
      expect(upstream.requests[0]!.headers['if-range']).toBe('"v1"')
      const past = await ask('/files/a/~file', { headers: { range: 'bytes=9-' } })
      expect([past.status, past.headers.get('content-range')]).toEqual([416, 'bytes */6'])
    })

    it('sends bytes as they come, and fails where the API stops short', async () => {
      const held = holding((response) => response.write('ab'))
      const reader = (await (await start(held.route)).ask('/files/a/~file')).body!.getReader()
      expect((await reader.read()).value).toEqual(new Uint8Array([97, 98]))
      held.response.destroy()
      await expect(reader.read()).rejects.toThrow('terminated')
    })

    it.each(['GET', 'HEAD'])('stops reading when a %s has had enough', async (method) => {
      const held = holding((response) => response.write('ab'))
      const { url } = await start(held.route, {}, { timeout: false })
      const request = httpRequest(`${url}/files/a/~file`, { method }).end()
      const [response] = await once(request, 'response')
      if (method === 'GET') request.destroy()
      await held.closed
      expect(response.statusCode).toBe(200)
    })
  })

  describe('uploads', () => {
    const measure: Route = ({ bytes }) => ({ size: bytes.length })

    it("carries a client's files, and checks them on the server", async () => {
      const { client, upstream } = await start(measure, { limits: { uploadSize: 10 } })
      const png = (name: string, text: string) => new File([text], name, { type: 'image/png' })
      await client.attach({
        body: { title: 'Cats', photos: [png('é.png', 'a\nb'), png('none.png', ''), png('c.png', 'c')] },
      })
      const { bytes, headers } = upstream.requests[0]!
      const form = await new Response(bytes as never, { headers: headers as never }).formData()
      const parts = [...form.values()].map(async (part) =>
        typeof part === 'string' ? part : `${part.name} ${part.type} ${await part.text()}`,
      )
      expect(await Promise.all(parts)).toEqual([
        'Cats',
        'é.png image/png a\nb',
        'none.png image/png ',
        'c.png image/png c',
      ])
      const params = { name: 'a' }
      for (const body of [new Blob(['abc']), new Blob(['abc']).stream(), new Uint8Array(3)])
        expect(await client.put({ params, body })).toEqual({ size: 3 })
      const error = await failureOf(client.put({ params, body: new Uint8Array(11) }))
      expect([error.status, error.message]).toEqual([413, expect.stringContaining('limit of 10 bytes')])
    })

    it('sends a large file again for a retry', async () => {
      const bytes = Buffer.alloc(3_000_000, 'abc\n')
      let attempts = 0
      const route: Route = (seen, response) => (attempts++ ? measure(seen, response) : reply(response, 503))
      const { ask, upstream } = await start(route, {}, { retry: { attempts: 2 } })
      const answer = await ask('/files/a', {
        method: 'PUT',
        headers: UPLOAD,
        body: new Blob([headOf(bytes.length), bytes]),
      })
      expect(await answer.json()).toEqual({ size: bytes.length })
      expect(upstream.requests.map((seen) => seen.bytes.equals(bytes))).toEqual([true, true])
    })

    it.each([
      [413, headOf(11) + 'x'.repeat(11)],
      [400, `${headOf(5)}abc`],
      [400, `${headOf(2)}abc`],
      [400, headOf(-1)],
      [400, '{"body":{"a":1},"files":[]}\n'],
      [400, 'no line'],
    ])('answers %i to %j, and sends nothing', async (status, body) => {
      const { ask, upstream } = await start(measure, { limits: { uploadSize: 10 } })
      expect([
        (await ask('/files/a', { method: 'PUT', headers: UPLOAD, body })).status,
        upstream.requests,
      ]).toEqual([status, []])
    })

    it('refuses too large a file before its bytes come', async () => {
      const { url } = await start(measure)
      const request = httpRequest(`${url}/files/a`, { method: 'PUT', headers: UPLOAD }).on('error', () => {})
      let status: number | undefined
      request.on('response', (response) => (status = response.statusCode)).write(headOf(2 ** 30))
      await expect.poll(() => status, patiently).toBe(413)
      request.destroy()
    })

    it("refuses another site's form, and a file for an operation that declares none", async () => {
      const { ask, upstream } = await start(measure)
      const form = new FormData()
      form.set('photos', new File(['a'], 'a.png', { type: 'image/png' }))
      const post = async (path: string, body: BodyInit, headers = {}) =>
        (await ask(path, { method: 'POST', body, headers })).status
      expect(await post('/photos', form)).toBe(415)
      expect(await post('/photos', `${headOf(1)}a`, { 'content-type': UPLOAD['content-type'] })).toBe(415)
      expect(
        await post('/posts', `${headOf(1)}a`, { ...UPLOAD, 'restwright-operation': 'posts.create' }),
      ).toBe(400)
      expect(upstream.requests).toEqual([])
    })
  })
}
