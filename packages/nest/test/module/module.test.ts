import { Controller, Get, Inject, Injectable, Module } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { bearer, type Client, defineApi, resource, type ResourceClient } from '@restwright/core'
import { expect, test, vi } from 'vitest'
import {
  getApiToken,
  getResourceToken,
  InjectApi,
  InjectResource,
  RestwrightModule,
} from '../../src/index.ts'
import { blog, Post, post } from '../support/blog.ts'
import { boot, PLATFORMS, startApp, startUpstream } from '../support/servers.ts'

@Injectable()
class PostsService {
  constructor(
    @InjectApi(blog) readonly api: Client<typeof blog>,
    @InjectResource(blog.posts) readonly posts: ResourceClient<typeof blog.posts>,
  ) {}
}

@Module({ imports: [RestwrightModule.forFeature([blog.posts])], providers: [PostsService] })
class PostsModule {}

@Module({ providers: [{ provide: 'secret', useValue: 'injected' }], exports: ['secret'] })
class SecretsModule {}

@Injectable()
class Tokens {
  constructor(@Inject('secret') readonly secret: string) {}
  getToken() {
    return this.secret
  }
  refreshToken() {
    return `${this.secret}-anew`
  }
}

test('a client and its resources can be injected in any module', async () => {
  const { url } = await startUpstream()
  const app = await boot({ imports: [RestwrightModule.forRoot({ api: blog, baseUrl: url }), PostsModule] })
  const { api, posts } = app.get(PostsService)
  expect(await posts.get(7)).toEqual(post)
  expect(posts).toBe(api.posts)
})

test('two APIs, and two clients of one API, each keep their own settings', async () => {
  const shop = defineApi({ name: 'shop', resources: { posts: resource({ path: '/posts', entity: Post }) } })
  const { url, seen } = await startUpstream()
  const app = await boot({
    imports: [
      RestwrightModule.forRoot({ api: blog, baseUrl: `${url}/a`, tokenProvider: 'a' }),
      RestwrightModule.forRoot({ api: shop, baseUrl: `${url}/b`, tokenProvider: () => 'b' }),
      RestwrightModule.forRootAsync({ api: blog, name: 'eu', useFactory: () => ({ baseUrl: `${url}/c` }) }),
      RestwrightModule.forFeature([blog.posts, shop.posts]),
      RestwrightModule.forFeature([blog.posts], { name: 'eu' }),
    ],
  })
  for (const key of [[blog.posts], [shop.posts], [blog.posts, 'eu']])
    await app.get(getResourceToken(...key)).get(7)
  expect(seen.map((request) => [request.url, request.headers.authorization])).toEqual([
    ['/a/posts/7', 'Bearer a'],
    ['/b/posts/7', 'Bearer b'],
    ['/c/posts/7', undefined],
  ])
})

test('a token provider class gets its dependencies, and renews its token', async () => {
  const upstream = await startUpstream(({ headers }) =>
    headers.authorization === 'Bearer injected-anew' ? { body: { count: 1 } } : { status: 401 },
  )
  const options = { api: blog, baseUrl: upstream.url, imports: [SecretsModule], tokenProvider: Tokens }
  const app = await boot({ imports: [RestwrightModule.forRoot(options)] })
  expect(await app.get(getApiToken(blog)).stats()).toEqual({ count: 1 })
})

test.each(['useFactory', 'useClass', 'useExisting'])(
  'forRootAsync takes its options from %s',
  async (way) => {
    const { url, seen } = await startUpstream()
    @Injectable()
    class Options {
      createRestwrightOptions = async () => ({ baseUrl: url })
    }
    const ways = {
      useFactory: { inject: [Options], useFactory: (options) => options.createRestwrightOptions() },
      useClass: { useClass: Options },
      useExisting: { useExisting: Options },
    }
    const imports = [{ module: SecretsModule, providers: [Options], exports: [Options] }]
    const root = RestwrightModule.forRootAsync({ api: blog, imports, tokenProvider: Tokens, ...ways[way] })
    await (await boot({ imports: [root] })).get(getApiToken(blog)).posts.get(7)
    expect(seen[0].headers.authorization).toBe('Bearer injected')
  },
)

test('a client that is not global is seen only where it is imported', async () => {
  const root = RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1', isGlobal: false })
  await expect(boot({ imports: [root, PostsModule] })).rejects.toThrow(/restwright:blog/)
  const feature = RestwrightModule.forFeature([blog.posts], { imports: [root] })
  const { api, posts } = (await boot({ imports: [root, feature], providers: [PostsService] })).get(
    PostsService,
  )
  expect(posts).toBe(api.posts)
})

test.each([
  [undefined, /^blog.*no options/],
  [{ baseUrl: undefined }, /blog.*baseUrl/],
  [{ baseUrl: 'http://127.0.0.1', tokenProvider: Tokens }, /^blog.*beside the factory/],
  [{ baseUrl: 'http://127.0.0.1', middleware: [Tokens] }, /^blog.*beside the factory/],
  [{ baseUrl: 'http://127.0.0.1', afterClose: true }, /^blog.*afterClose/],
  [{ baseUrl: 'http://127.0.0.1', timeuot: 5 }, /blog.*timeuot/],
  [{ baseUrl: 'http://127.0.0.1', tokenProvider: {} }, /^blog.*getToken/],
  [{ baseUrl: 'http://127.0.0.1', tokenProvider: 'a', auth: bearer('b') }, /^blog.*"auth"/],
])("bad options fail at boot with the API's name (%#)", async (options, message) => {
  const root = RestwrightModule.forRootAsync({ api: blog, useFactory: () => options })
  await expect(boot({ imports: [root] })).rejects.toThrow(message)
})

test('a client closes when the app shuts down', async () => {
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' })]
  const app = await Test.createTestingModule({ imports }).compile()
  const close = vi.spyOn(app.get(getApiToken(blog)), '$close')
  await app.close()
  expect(close).toHaveBeenCalledOnce()
})

test('a test can put a stand-in in the place of a client', async () => {
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: 'http://127.0.0.1' }), PostsModule]
  const fake = { posts: {} }
  const app = await Test.createTestingModule({ imports })
    .overrideProvider(getApiToken(blog))
    .useValue(fake)
    .compile()
  expect(app.get(PostsService).posts).toBe(fake.posts)
  await app.close()
})

test.each(PLATFORMS)("on %s, an upstream 401 in a handler is not the app's own 401", async (platform) => {
  const upstream = await startUpstream(() => ({ status: 401, body: { statusCode: 401, message: 'private' } }))
  @Controller()
  class Home {
    constructor(@InjectApi(blog) readonly api: Client<typeof blog>) {}
    @Get()
    stats() {
      return this.api.stats()
    }
  }
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl: upstream.url })]
  const response = await fetch((await startApp(platform, { imports, controllers: [Home] })).url)
  expect(response.status).toBe(500)
  expect(await response.text()).not.toContain('private')
})

test.each([
  ['one resource for a list of them', () => RestwrightModule.forFeature(blog.posts), 'a list of resources'],
  [
    "an API's name in related",
    () => RestwrightModule.forRoot({ api: blog, related: ['crm'] }),
    'expected an API',
  ],
  [
    'inject beside useClass',
    () => RestwrightModule.forRootAsync({ api: blog, useClass: class {}, inject: ['config'] }),
    '"inject" goes with "useFactory"',
  ],
])('%s is refused at once', (_name, register, problem) => {
  expect(register).toThrow(
    expect.objectContaining({ code: 'DEFINITION', message: expect.stringContaining(problem) }),
  )
})
