import { randomBytes } from 'node:crypto'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { ConnectionError, LimitError, ParseError } from '../../src/index.ts'
import { failureOf } from '../support/server.ts'
import { onBothTransports, serveRaw } from './support.ts'

const value = { text: randomBytes(200_000).toString('hex') }
const json = JSON.stringify(value)
const get = { path: '/' }
const limits = { bodySize: 1000 }
const encoded = (encoding: string, body: Buffer) =>
  serveRaw((_, response) => response.writeHead(200, { 'content-encoding': encoding }).end(body))

onBothTransports('a compressed body', (connect, transport) => {
  it.each([
    ['gzip', gzipSync],
    ['X-GZIP', gzipSync],
    ['deflate', deflateSync],
    ['Deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['gzip, br', (text: string) => brotliCompressSync(gzipSync(text))],
    ['utf-8', (text: string) => Buffer.from(text)],
  ])('is read as %s, buffered or streamed', async (encoding, compress) => {
    const client = connect((await encoded(encoding, compress(json))).url)
    expect((await client.$raw(get)).data).toEqual(value)
    expect(await new Response((await client.$raw({ ...get, stream: true })).body).text()).toBe(json)
  })

  it.each([
    ['gzip', gzipSync, 100],
    ['gzip', gzipSync, 1_000_000],
    ['br', brotliCompressSync, 100],
    ['br', brotliCompressSync, 1_000_000],
  ])(
    'is read whole from a few bytes of %s, however far they grow (%#)',
    async (encoding, compress, length) => {
      const text = 'a'.repeat(length)
      const client = connect((await encoded(encoding, compress(text))).url)
      expect([(await client.$raw(get)).text(), (await client.$raw(get)).text()]).toEqual([text, text])
    },
  )

  it('is held to the limit where it arrives in one piece', async () => {
    const read = async (size) =>
      connect((await encoded('gzip', gzipSync(Buffer.alloc(size)))).url, { limits }).$raw(get)
    expect((await read(1000)).size).toBe(1000)
    expect(await failureOf(read(1001))).toBeInstanceOf(LimitError)
  })

  it('may be empty', async () => {
    const client = connect((await encoded('gzip', Buffer.alloc(0))).url)
    expect([(await client.$raw(get)).size, (await client.$raw({ ...get, method: 'HEAD' })).size]).toEqual([
      0, 0,
    ])
  })

  it.each(['gzip', 'deflate', 'br'])('is a ParseError where it is not %s', async (encoding) => {
    const server = await encoded(encoding, Buffer.alloc(100, 0xff))
    expect(await failureOf(connect(server.url).$raw(get))).toBeInstanceOf(ParseError)
  })

  // Node's fetch forgives an archive that stops short, so there only the JSON inside gives it away.
  it('is a ParseError where it stops short', async () => {
    const server = await encoded('gzip', gzipSync(json).subarray(0, 5000))
    const call = connect(server.url).$raw({
      ...get,
      responseFormat: transport === 'fetch' ? 'json' : 'binary',
    })
    expect(await failureOf(call)).toBeInstanceOf(ParseError)
  })

  it('is a ConnectionError where the connection breaks inside it', async () => {
    const server = await serveRaw((_, response) => {
      response.writeHead(200, { 'content-encoding': 'gzip' })
      response.write(gzipSync(json).subarray(0, 5000), () => response.destroy())
    })
    expect(await failureOf(connect(server.url).$raw(get))).toBeInstanceOf(ConnectionError)
  })
})

onBothTransports('the limit on a body', (connect) => {
  it.each([
    ['a Content-Length', { 'content-length': '1001' }, Buffer.from('a')],
    ['chunks', {}, Buffer.alloc(1001)],
    ['decompressed bytes', { 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(500_000))],
  ])('counts %s, and hangs up without waiting for the end', async (_, headers, start) => {
    const server = await serveRaw((_request, response) => response.writeHead(200, headers).write(start))
    for (const onDownloadProgress of [undefined, () => {}]) {
      expect(
        await failureOf(connect(server.url, { limits }).$raw({ ...get, onDownloadProgress })),
      ).toBeInstanceOf(LimitError)
      await server.hungUp()
    }
  })

  it('lets a body of that size, a HEAD and a stream through', async () => {
    const server = await serveRaw(({ url }, response) => {
      const size = Number(url!.slice(1))
      response.writeHead(200, { 'content-length': size }).end(Buffer.alloc(size))
    })
    const client = connect(server.url, { limits })
    expect((await client.$raw({ path: '/1000' })).size).toBe(1000)
    expect((await client.$raw({ path: '/5000', method: 'HEAD' })).ok).toBe(true)
    const { body } = await client.$raw({ path: '/5000', stream: true })
    expect((await new Response(body).blob()).size).toBe(5000)
  })
})
