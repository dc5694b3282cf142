import { Controller, Get, GoneException, Module } from '@nestjs/common'
import { APP_FILTER } from '@nestjs/core'
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js'
import { slidingWindow, TimeoutError } from '@restwright/core'
import { describe, expect, test, vi } from 'vitest'
import { forwardBearer, InjectApi, RestwrightExceptionFilter, RestwrightModule } from '../../src/index.ts'
import { blog } from '../support/blog.ts'
import { PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

@Controller()
class Home {
  constructor(@InjectApi(blog) readonly api) {}
  @Get('post')
  post() {
    return this.api.posts.update(7, { authorId: 9 })
  }
  @Get('bug')
  bug() {
    throw new Error('private')
  }
}

@Module({})
class Early {
  constructor(@InjectApi(blog) readonly api) {}
  configure(consumer) {
    consumer.apply(() => this.api.posts.get(7)).forRoutes('early')
  }
}

async function start(platform, options = {}) {
  const upstream = await startUpstream()
  const root = RestwrightModule.forRoot({
    api: blog,
    baseUrl: upstream.url,
    tokenProvider: 'upstream-token',
    retry: false,
    ...options,
  })
  const providers = [{ provide: APP_FILTER, useClass: RestwrightExceptionFilter }]
  const { url } = await startApp(platform, { imports: [root, Early], controllers: [Home], providers })
  return (answer, path = '/post') => {
    upstream.answer = () => answer
    return fetch(url + path, { headers: { authorization: 'Bearer mine' } })
  }
}

describe.each(PLATFORMS)('the exception filter on %s', (platform) => {
  test("maps each status as a gateway does, in Nest's shape and with none of the API's words", async () => {
    const get = await start(platform)
    const statuses = {
      404: 404,
      409: 409,
      412: 412,
      422: 422,
      429: 429,
      401: 502,
      403: 502,
      500: 502,
      503: 502,
    }
    for (const [status, statusCode] of Object.entries(statuses)) {
      const response = await get({ status: Number(status), body: { message: 'private' } })
      const body = await response.json()
      expect(response.status).toBe(statusCode)
      expect(body).toEqual({ statusCode, message: expect.any(String), error: expect.any(String) })
      expect(JSON.stringify([body, [...response.headers]])).not.toMatch(/private|upstream-token|127\.0\.0\.1/)
    }
  })

  test('passes field errors, and 401 and 403 where the token was forwarded', async () => {
    const get = await start(platform, { tokenProvider: forwardBearer() })
    const invalid = await get({ status: 422, body: { errors: { author_id: ['is unknown'] } } })
    expect((await invalid.json()).fieldErrors).toEqual({ authorId: ['is unknown'] })
    for (const status of [401, 403]) expect((await get({ status })).status).toBe(status)
  })

  test('a time-out is 504', async () => {
    expect((await (await start(platform, { timeout: 20 }))('hang')).status).toBe(504)
  })

  test('throttling always has a Retry-After', async () => {
    const get = await start(platform, {
      throttle: [slidingWindow({ limit: 1, window: 3_600_000 })],
      deadline: 20_000,
    })
    const [limited, throttled] = [await get({ status: 429 }), await get({})]
    expect([limited.status, limited.headers.get('retry-after')]).toEqual([429, '1'])
    expect(throttled.status).toBe(503)
    expect(Number(throttled.headers.get('retry-after'))).toBeGreaterThan(3000)
  })

  test("an error from mapError is answered as the API's was, unless it is an HttpException", async () => {
    const mapError = ({ status }) =>
      status === 404 ? new GoneException('Retired') : new RangeError('private')
    const get = await start(platform, { mapError })
    expect(await (await get({ status: 404 })).json()).toMatchObject({ statusCode: 410, message: 'Retired' })
    expect(await (await get({ status: 409 })).json()).toMatchObject({ statusCode: 409, error: 'Conflict' })
  })

  test("answers for middleware too, and leaves the app's other errors to Nest", async () => {
    const get = await start(platform)
    expect((await get({ status: 409 }, '/early')).status).toBe(409)
    expect((await get({}, '/bug')).status).toBe(500)
  })
})

// The other hosts are tested in tools/nest-transports.
test('a Socket.IO client, which has no readyState, is told by emit', () => {
  const socket = { emit: vi.fn(), send: vi.fn() }
  const host = new ExecutionContextHost([socket])
  host.setType('ws')
  new RestwrightExceptionFilter().catch(new TimeoutError('private'), host)
  const report = { status: 'error', message: expect.stringContaining('in time') }
  expect([socket.emit.mock.calls, socket.send.mock.calls]).toEqual([[['exception', report]], []])
})
