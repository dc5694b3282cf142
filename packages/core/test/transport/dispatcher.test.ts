import { connect } from 'node:net'
import { gzipSync } from 'node:zlib'
import { ProxyAgent, request } from 'undici'
import { expect, it, onTestFinished } from 'vitest'
import { createClient } from '../../src/index.ts'
import { serve } from '../support/server.ts'
import { bare, serveRaw } from './support.ts'

it("goes through the user's ProxyAgent, and leaves it open", async () => {
  const api = await serve(({ text }, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(text)),
  )
  const { host, port } = new URL(api.url)
  const proxy = await serveRaw((_, response) => response.writeHead(405).end())
  const tunnels: unknown[] = []
  proxy.server.on('connect', ({ url, headers }, socket) => {
    tunnels.push([url, headers['proxy-authorization']])
    const upstream = connect(Number(port), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    socket.on('error', () => upstream.destroy())
    socket.pipe(upstream.on('error', () => socket.destroy())).pipe(socket)
  })
  const dispatcher = new ProxyAgent({ uri: proxy.url, token: 'Basic cHJveHk=' })
  onTestFinished(() => dispatcher.destroy())

  const client = createClient(bare, { baseUrl: api.url, dispatcher })
  expect((await client.$raw({ method: 'POST', path: '/', body: { a: 1 } })).data).toEqual({ a: 1 })
  expect(tunnels).toEqual([[host, 'Basic cHJveHk=']])
  await client.$close()
  expect((await request(api.url, { dispatcher })).statusCode).toBe(200)
})
