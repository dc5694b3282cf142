import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { onTestFinished } from 'vitest'
import { createGatewayHandler } from '../../../packages/core/src/gateway.ts'
import { api, protocolSuite } from '../../../packages/core/test/gateway/server/protocol-suite.ts'
import * as safety from '../../../packages/core/test/gateway/server/safety-suite.ts'
import { clientOf } from '../../../packages/core/test/support/blog.ts'

async function listen(gateway: (request: Request) => Promise<Response>) {
  const app = new Hono().all('/api/*', (context) => gateway(context.req.raw))
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }) as Server
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

protocolSuite((settings, options) => {
  const client = clientOf(api, settings.baseUrl, settings)
  return listen(createGatewayHandler(client, { ...options, basePath: '/api', onError() {} }))
})

safety.safetySuite(async (settings, options) => {
  const server = clientOf(safety.api, settings.baseUrl, settings)
  const gateway = createGatewayHandler(server, { ...options, basePath: '/api', onError() {} })
  return { url: `${await listen(gateway)}/api`, server, close: () => gateway.close() }
})
