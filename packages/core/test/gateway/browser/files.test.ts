import { expect, it } from 'vitest'
import { createGatewayHandler } from '../../../src/gateway.ts'
import { toRoutes } from '../../../src/internal/routes.ts'
import { createGatewayClient, defineRoutes, download, files } from '../../../src/lite.ts'
import { connect } from '../../support/blog.ts'
import { api } from '../server/protocol-suite.ts'

const params = { name: 'a' }

async function start() {
  const { client: direct, server } = await connect(api, ({ method, bytes }, response) =>
    method === 'PUT' ? { size: bytes.length } : response.setHeader('content-type', 'image/png').end('abc'),
  )
  const handler = createGatewayHandler(direct, { expose: { put: true, content: true } })
  const routes = defineRoutes<typeof api>(JSON.parse(JSON.stringify(toRoutes(api))))
  const options = {
    url: 'http://app',
    fetch: (url: string, init: RequestInit) => handler(new Request(url, init)),
  }
  return { direct, server, routes, options }
}

it('carries files for a lite client that has the feature', async () => {
  const { routes, options } = await start()
  const client = createGatewayClient(routes, { ...options, features: [files] })
  expect(await client.put({ params, body: new Blob(['abcd']) })).toEqual({ size: 4 })
  expect(await (await (await download(client.content, { params })).blob()).text()).toBe('abc')
})

it('sends nothing for one that lacks it', async () => {
  const { routes, options, server } = await start()
  const client = createGatewayClient(routes, options)
  await expect(client.put({ params, body: new Uint8Array(4) })).rejects.toThrow('cannot cross a gateway')
  await expect(download(client.content, { params })).rejects.toThrow('import files')
  expect(server.requests).toEqual([])
})

it('downloads with a direct client too', async () => {
  const { direct, server } = await start()
  const blob = await (await download(direct.content, { params, range: { start: 1 } })).blob()
  expect([blob.type, server.requests[0]!.headers.range]).toEqual(['image/png', 'bytes=1-'])
})
