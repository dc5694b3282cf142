import { Controller, Injectable, Post, UseGuards } from '@nestjs/common'
import { createGatewayClient, defineApi, endpoint, entity, namespace, resource } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { Gateway, getApiToken, InjectResource, Invalidates, RestwrightModule } from '../../src/index.ts'
import { boot, PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

function forge() {
  const built = []
  const Issue = entity({ name: 'Issue', fields: { id: z.number() } })
  const repos = namespace({
    issues: resource({ path: '/issues', entity: Issue }),
    file: endpoint({ method: 'GET', path: '/files/{+path}' }),
    stats: () => {
      built.push('stats')
      return endpoint({ method: 'GET', path: '/stats' })
    },
  })
  return { api: defineApi({ name: 'forge', endpoints: { repos } }), built }
}

test('a resource in a namespace is injected, and the module builds no other member', async () => {
  const { api, built } = forge()
  const upstream = await startUpstream(() => ({ body: { id: 7 } }))
  @Injectable()
  class Triage {
    constructor(@InjectResource(api.repos.issues) readonly issues) {}
  }
  const module = await boot({
    imports: [
      RestwrightModule.forRoot({ api, baseUrl: upstream.url }),
      RestwrightModule.forFeature([api.repos.issues]),
    ],
    providers: [Triage],
  })
  expect(await module.get(Triage).issues.get(7)).toEqual({ id: 7 })
  expect(built).toEqual([])
})

describe.each(PLATFORMS)('namespaces on %s', (platform) => {
  async function start(decorators = {}) {
    const { api } = forge()
    const upstream = await startUpstream(() => ({ body: { id: 7 } }))
    const expose = { repos: { issues: ['get', 'delete'], file: true } }
    @Controller('api')
    class ForgeGateway extends Gateway(api, { expose, decorators }) {}
    @Controller()
    class Imports {
      @Post('import/:id')
      @Invalidates(api, '/issues/{id}')
      one() {}
      @Post('upload/:path')
      @Invalidates(api, '/files/{+path}')
      file() {}
    }
    const imports = [RestwrightModule.forRoot({ api, baseUrl: upstream.url, cache: { ttl: 60_000 } })]
    const { app, url } = await startApp(platform, { imports, controllers: [ForgeGateway, Imports] })
    return {
      url,
      upstream,
      server: app.get(getApiToken(api)),
      ...createGatewayClient(api, { url: `${url}/api` }).repos,
    }
  }
  const refuse = [UseGuards({ canActivate: () => false })]

  test('only what is exposed is served, and decorators go by the full name', async () => {
    const { issues, stats } = await start({ 'repos.issues.delete': refuse })
    expect(await issues.get(7)).toEqual({ id: 7 })
    await expect(issues.delete(7)).rejects.toMatchObject({ status: 403 })
    await expect(stats()).rejects.toMatchObject({ status: 404 })
  })

  test("a resource's decorators hold for each of its routes", async () => {
    const { issues } = await start({ 'repos.issues': refuse })
    await expect(issues.get(7)).rejects.toMatchObject({ status: 403 })
  })

  test('@Invalidates drops an item, and a path with slashes', async () => {
    const { url, upstream, issues, file } = await start()
    const read = async () => [
      await issues.get(7),
      await issues.get(8),
      await file({ params: { path: 'a/b c' } }),
    ]
    await read()
    for (const path of ['import/7', 'upload/a%2Fb%20c']) await fetch(`${url}/${path}`, { method: 'POST' })
    await read()
    expect(upstream.seen.slice(3).map((request) => request.url)).toEqual(['/issues/7', '/files/a/b%20c'])
  })
})
