import { Controller, Get, Inject } from '@nestjs/common'
import { HealthCheckService, TerminusModule } from '@nestjs/terminus'
import { describe, expect, test } from 'vitest'
import { InjectApi, RestwrightModule } from '../../src/index.ts'
import { RestwrightHealthIndicator } from '../../src/terminus.ts'
import { blog } from '../support/blog.ts'
import { PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

async function start(platform, options = {}, ping = {}) {
  const upstream = await startUpstream()
  @Controller()
  class Health {
    constructor(
      @Inject(HealthCheckService) readonly health,
      @Inject(RestwrightHealthIndicator) readonly apis,
      @InjectApi(blog) readonly client,
    ) {}
    @Get()
    check() {
      return this.health.check([() => this.apis.pingCheck('blog', this.client, { path: '/ping', ...ping })])
    }
  }
  const root = RestwrightModule.forRoot({
    api: blog,
    baseUrl: upstream.url,
    cache: { ttl: 60_000 },
    ...options,
  })
  const metadata = {
    imports: [root, TerminusModule],
    controllers: [Health],
    providers: [RestwrightHealthIndicator],
  }
  const { url } = await startApp(platform, metadata)
  async function check() {
    const response = await fetch(url)
    return [response.status, (await response.json()).details.blog]
  }
  return { upstream, check }
}

describe.each(PLATFORMS)('the health indicator on %s', (platform) => {
  test('asks the API once for each check, past the cache, and tells only a code and a status', async () => {
    const { upstream, check } = await start(platform)
    upstream.answer = () => ({ body: 'not JSON' })
    expect(await check()).toEqual([200, { status: 'up' }])
    upstream.answer = () => ({ status: 500, body: { message: 'private' } })
    expect(await check()).toEqual([503, { status: 'down', code: 'SERVER', statusCode: 500 }])
    upstream.answer = () => 'break'
    expect(await check()).toEqual([503, { status: 'down', code: 'CONNECTION' }])
    expect(upstream.seen.map(({ url }) => url)).toEqual(['/ping', '/ping', '/ping'])
  })

  test('is down in time where the token never comes', async () => {
    const { check } = await start(platform, { tokenProvider: () => new Promise(() => {}) }, { timeout: 20 })
    expect(await check()).toEqual([503, { status: 'down', code: 'TIMEOUT' }])
  })
})
