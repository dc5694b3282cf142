import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { Controller, type INestApplication, type ModuleMetadata } from '@nestjs/common'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import { type AnyApi, createGatewayClient } from '@restwright/core'
import { onTestFinished } from 'vitest'
import {
  Gateway,
  type GatewayOptions,
  RestwrightModule,
  type RestwrightModuleOptions,
} from '../../src/index.ts'
import { blog, expose, rawPost } from './blog.ts'

export const PLATFORMS = ['express', 'fastify'] as const
type Platform = (typeof PLATFORMS)[number]

interface Seen {
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: unknown
}
type Answer = { status?: number; headers?: Record<string, string>; body?: unknown } | 'hang' | 'break'

/** A real server that records its requests. Set `answer` to change what it says. `hanging` awaits the test's. */
export async function startUpstream(answer: (request: Seen) => Answer = () => ({ body: rawPost })) {
  const upstream = { url: '', seen: [] as Seen[], hanging: [] as ServerResponse[], answer }
  const server = createServer((request, response) => {
    void text(request).then((sent) => {
      const isForm = request.headers['content-type']?.includes('urlencoded')
      const body: unknown = isForm ? sent : sent ? JSON.parse(sent) : undefined
      const seen = { method: request.method!, url: request.url!, headers: request.headers, body }
      upstream.seen.push(seen)
      const reply = upstream.answer(seen)
      if (reply === 'break') response.destroy()
      else if (reply === 'hang') upstream.hanging.push(response)
      else {
        response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...reply.headers })
        response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body))
      }
    })
  })
  // After a stall, the server could close an idle connection just as the client uses it again.
  server.keepAliveTimeout = 0
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  upstream.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return upstream
}

export async function startApp(
  platform: Platform,
  metadata: ModuleMetadata,
  configure?: (app: INestApplication) => void,
  { forceCloseConnections = true } = {},
) {
  const module = await Test.createTestingModule(metadata).compile()
  const adapter = platform === 'express' ? new ExpressAdapter() : new FastifyAdapter()
  // oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- Nest declares its options as a class.
  const app = module.createNestApplication(adapter, { logger: false, forceCloseConnections })
  configure?.(app)
  app.getHttpServer().keepAliveTimeout = 0
  await app.listen(0, '127.0.0.1')
  onTestFinished(() => app.close())
  return { app, url: await app.getUrl() }
}

/** An upstream, a Nest app with a gateway before it, and a gateway client. */
export async function startGateway<A extends AnyApi>(
  platform: Platform,
  api: A,
  gateway: GatewayOptions<A>,
  options: Partial<RestwrightModuleOptions<A>> = {},
  configure?: (app: INestApplication) => void,
) {
  const upstream = await startUpstream()
  @Controller('api')
  class TestGateway extends Gateway(api, gateway) {}
  const root = RestwrightModule.forRoot({
    api,
    baseUrl: upstream.url,
    tokenProvider: 'upstream-token',
    ...options,
  })
  const { app, url } = await startApp(platform, { imports: [root], controllers: [TestGateway] }, configure)
  return { app, upstream, url: `${url}/api`, client: createGatewayClient(api, { url: `${url}/api` }) }
}

export function startBlog(
  platform: Platform,
  options?: Partial<RestwrightModuleOptions<typeof blog>>,
  configure?: (app: INestApplication) => void,
) {
  return startGateway(platform, blog, { expose }, options, configure)
}

export async function boot(metadata: ModuleMetadata) {
  const module = await Test.createTestingModule(metadata).compile()
  module.useLogger(false)
  onTestFinished(() => module.close())
  return module.init()
}

/** For `expect.poll` on a loaded machine. */
export const patiently = { timeout: 45_000 }

export function rejection(call: Promise<unknown>): Promise<unknown> {
  return call.then(
    () => Promise.reject(new Error('expected the call to fail')),
    (error: unknown) => error,
  )
}
