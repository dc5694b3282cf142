import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { createGatewayHandler, createNodeGatewayHandler } from '../../../src/gateway.ts'
import { createGatewayClient } from '../../../src/index.ts'
import { clientOf } from '../../support/blog.ts'
import { failureOf, reply, serve } from '../../support/server.ts'
import { api, expose, safetySuite } from './safety-suite.ts'

safetySuite(async (settings, options) => {
  const server = clientOf(api, settings.baseUrl, settings)
  const handler = createNodeGatewayHandler(server, { ...options, onError() {} })
  const listener = createServer(handler)
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => listener.close().closeAllConnections())
  const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`
  return { url, server, close: () => handler.close() }
})

it('says that a job was accepted while the gateway closed, and starts none afterwards', async () => {
  const upstream = await serve((_, response) => {
    handler.close()
    reply(response, 202, undefined, { location: '/exports/1' })
  })
  const handler = createGatewayHandler(clientOf(api, upstream.url), { expose })
  const client = createGatewayClient(api, {
    url: 'http://app',
    fetch: (url, init) => handler(new Request(url, init)),
  })
  expect((await failureOf(client.start())).written).toBeDefined()
  expect((await failureOf(client.start())).written).toBeUndefined()
  expect(upstream.lines().filter((line) => line.startsWith('POST'))).toHaveLength(1)
})

it('ends a live stream whose session has expired, so that the browser connects again', async () => {
  let isSignedIn = true
  const server = clientOf(api, 'http://desk.test')
  const handler = createGatewayHandler(server, { expose, live: true, authorize: () => isSignedIn })
  const text = (await handler(new Request('http://app/~live'))).text()
  await new Promise((resolve) => setImmediate(resolve))
  isSignedIn = false
  await server.$invalidate('/notes/1')
  expect(await text).not.toContain('notes')
})
