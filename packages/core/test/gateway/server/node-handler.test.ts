import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createGatewayHandler, createNodeGatewayHandler } from '../../../src/gateway.ts'
import { fileNameOf } from '../../../src/gateway/protocol/file-name.ts'
import { tagQuickly } from '../../../src/gateway/server/success.ts'
import { DefinitionError } from '../../../src/index.ts'
import { tag } from '../../../src/util/data/tagged-json.ts'
import { clientOf, connect } from '../../support/blog.ts'
import { api, protocolSuite } from './protocol-suite.ts'

async function listen(listener: RequestListener) {
  const server = createServer(listener)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

protocolSuite((client, options) =>
  listen(
    createNodeGatewayHandler(clientOf(api, client.baseUrl, client), {
      ...options,
      basePath: '/api',
      onError() {},
    }),
  ),
)

const expose = { posts: ['get'], put: true } as const
const unused = () => clientOf(api, 'http://127.0.0.1:1')

it('asks authorize about the live stream, and ends that on close', async () => {
  const handler = createGatewayHandler(unused(), {
    expose,
    live: true,
    authorize: ({ operation }, request) => operation === '$live' && request.headers.has('x-user'),
  })
  const open = (headers = {}) => handler(new Request('http://app/~live', { headers }))
  expect((await open()).status).toBe(403)
  const stream = await open({ 'x-user': 'ann' })
  await stream.body!.getReader().read()
  handler.close()
  expect((await open({ 'x-user': 'ann' })).status).toBe(503)
})

it('answers with a Response that authorize throws, and leaves other errors to the framework', async () => {
  const authorize = vi
    .fn()
    .mockRejectedValueOnce(new Response(null, { status: 401 }))
    .mockRejectedValue(new Error('no session store'))
  const handler = createGatewayHandler(unused(), { expose, authorize })
  expect((await handler(new Request('http://app/posts/7'))).status).toBe(401)
  await expect(handler(new Request('http://app/posts/7'))).rejects.toThrow('no session store')

  const onError = vi.fn()
  const answer = await fetch(
    `${await listen(createNodeGatewayHandler(unused(), { expose, authorize, onError }))}/posts/7`,
  )
  expect([answer.status, await answer.json()]).toEqual([
    500,
    { code: 'SERVER', message: 'the gateway failed' },
  ])
  expect(onError.mock.calls[0]![0].message).toBe('no session store')
})

it('passes on a path outside basePath', async () => {
  const handler = createNodeGatewayHandler(unused(), { expose, basePath: '/api/' })
  const url = await listen((request, response) => handler(request, response, () => response.end('next')))
  expect([await (await fetch(`${url}/apiary`)).text(), (await fetch(`${url}/api/none`)).status]).toEqual([
    'next',
    404,
  ])
})

it('keeps a large upload on disk, and only for its call', async () => {
  const folder = await mkdtemp(`${tmpdir()}/spool-`)
  vi.stubEnv('TMPDIR', folder)
  onTestFinished(() => (vi.unstubAllEnvs(), rm(folder, { recursive: true })))
  const { client } = await connect(api, async () => ({ size: (await readdir(folder)).length }))
  const handler = createGatewayHandler(client, { expose })
  const send = (sent: number) => {
    const head = JSON.stringify({ body: { $value: 'm' }, files: [{ marker: 'm', type: '', size: 2e6 }] })
    const headers = { 'content-type': 'application/vnd.restwright.upload', 'restwright-operation': 'put' }
    return handler(
      new Request('http://app/files/a', { method: 'PUT', headers, body: `${head}\n${'x'.repeat(sent)}` }),
    )
  }
  expect(await (await send(2e6)).json()).toEqual({ size: 1 })
  expect([(await send(1.5e6)).status, existsSync(folder), await readdir(folder)]).toEqual([400, true, []])
})

it.each([{ basePath: 'api' }, { authorise: true }, { etag: 1 }, { limits: { bodySize: '1mb' } }])(
  'refuses the option %j',
  (options) => {
    expect(() => createGatewayHandler(unused(), { expose, ...options } as never)).toThrow(DefinitionError)
  },
)

it.each([
  ['attachment; filename=a b.txt', 'a b.txt'],
  ['attachment; filename="a;\\"b\\".txt"', 'a;"b".txt'],
  ['attachment; filename="C:\\up\\100%.txt"', '100%.txt'],
  ['attachment; filename="caf\xc3\xa9"', 'café'],
  [`attachment; FILENAME*=iso-8859-1'en'caf%E9; filename="cafe"`, 'café'],
  ['inline', undefined],
])('reads the name in %s', (header, name) => {
  expect(fileNameOf(header)).toBe(name)
})

it('tags a result as the browser does', () => {
  const key = fc.constantFrom('a', 'b', '$date', '__proto__', 'toJSON')
  const all = { withBigInt: true, withDate: true, withMap: true, withSet: true, withNullPrototype: true }
  fc.assert(
    fc.property(
      fc.anything({ key, ...all }),
      (value) => JSON.stringify(tagQuickly(value)) === JSON.stringify(tag(value)),
    ),
    { seed: 1, numRuns: 300 },
  )
})
