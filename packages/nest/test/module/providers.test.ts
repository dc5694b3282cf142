import { Global, Inject, Injectable, Module, Scope } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { belongsTo, defineApi, entity, resource } from '@restwright/core'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { forwardBearer, getApiToken, getResourceToken, InjectApi, RestwrightModule } from '../../src/index.ts'
import { blog, Post, rawPost } from '../support/blog.ts'
import { boot, startUpstream } from '../support/servers.ts'

const baseUrl = 'http://127.0.0.1'
const stamp = (text) => (request, next) =>
  next({ ...request, headers: { ...request.headers, trail: `${request.headers.trail ?? ''}${text}` } })

@Module({ providers: [{ provide: 'mark', useValue: 'b' }], exports: ['mark'] })
class MarksModule {}

@Injectable()
class Stamp {
  constructor(@Inject('mark') readonly mark: string) {}
  use(request, next) {
    return stamp(this.mark)(request, next)
  }
}

test('the suite runs on the major version of Nest that it is meant for', async () => {
  const { default: manifest } = await import('@nestjs/core/package.json', { with: { type: 'json' } })
  expect(manifest.version.split('.')[0]).toBe(process.env.NEST_MAJOR ?? '12')
})

test.each(['forRoot', 'forRootAsync'])('%s injects middleware classes, in their order', async (way) => {
  const { url, seen } = await startUpstream()
  const shared = { api: blog, imports: [MarksModule] }
  const root =
    way === 'forRoot'
      ? RestwrightModule.forRoot({ ...shared, baseUrl: url, middleware: [stamp('a'), Stamp, stamp('c')] })
      : RestwrightModule.forRootAsync({
          ...shared,
          middleware: [stamp('a'), Stamp],
          useFactory: () => ({ baseUrl: url, middleware: [stamp('c')] }),
        })
  await (await boot({ imports: [root] })).get(getApiToken(blog)).posts.get(7)
  expect(seen[0].headers.trail).toBe('abc')
})

test('a middleware class with no use method fails at boot', async () => {
  const root = RestwrightModule.forRoot({
    api: blog,
    baseUrl,
    imports: [MarksModule],
    middleware: [
      class Idle {
        idle = true
      },
    ],
  })
  await expect(boot({ imports: [root] })).rejects.toThrow(/^blog.*Idle has no use/)
})

test('overrideProvider replaces a token provider, a middleware, an options class and a resource', async () => {
  const { url, seen } = await startUpstream()
  class Tokens {
    getToken = () => 'real'
  }
  class Options {
    createRestwrightOptions = () => ({ baseUrl: 'not a URL' })
  }
  const imports = [
    RestwrightModule.forRootAsync({
      api: blog,
      name: 'eu',
      tokenProvider: Tokens,
      middleware: [Stamp],
      useClass: Options,
    }),
    RestwrightModule.forFeature([blog.posts], { name: 'eu' }),
  ]
  const app = await Test.createTestingModule({ imports })
    .overrideProvider(Tokens)
    .useValue({ getToken: () => 'fake' })
    .overrideProvider(Stamp)
    .useValue({ use: stamp('fake') })
    .overrideProvider(Options)
    .useValue({ createRestwrightOptions: () => ({ baseUrl: url }) })
    .overrideProvider(getResourceToken(blog.posts, 'eu'))
    .useValue('fake')
    .compile()
  await app.get(getApiToken(blog, 'eu')).posts.get(7)
  expect(seen[0].headers).toMatchObject({ authorization: 'Bearer fake', trail: 'fake' })
  expect(app.get(getResourceToken(blog.posts, 'eu'))).toBe('fake')
  await app.close()
})

test('a service that injects a per-user client stays a singleton, so its onModuleInit runs', async () => {
  @Injectable()
  class Service {
    isReady = false
    constructor(@InjectApi(blog) readonly api: object) {}
    onModuleInit() {
      this.isReady = true
    }
  }
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl, tokenProvider: forwardBearer() })]
  expect((await boot({ imports, providers: [Service] })).get(Service).isReady).toBe(true)
})

test('a request-scoped token provider fails at boot', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Tokens {
    getToken = () => 'token'
  }
  const imports = [RestwrightModule.forRoot({ api: blog, baseUrl, tokenProvider: Tokens })]
  const app = await Test.createTestingModule({ imports }).compile()
  await expect(app.init()).rejects.toThrow(/^blog.*request-scoped/)
})

test('two global clients of one API and name fail at boot; one module imported twice does not', async () => {
  const root = (more) => RestwrightModule.forRoot({ api: blog, baseUrl, ...more })
  await expect(boot({ imports: [root(), root()] })).rejects.toThrow(/^blog.*two global/)
  const once = root()
  await boot({ imports: [once, { module: MarksModule, imports: [once] }, root({ isGlobal: false })] })
})

test.each([undefined, 'eu'])("a relation finds another API's client (named %s)", async (name) => {
  const User = entity({ name: 'User', fields: { id: z.number() } })
  const crm = defineApi({ name: 'crm', resources: { users: resource({ path: '/users', entity: User }) } })
  const news = defineApi({
    name: 'news',
    resources: { posts: resource({ path: '/posts', entity: Post }) },
    relations: { posts: { author: belongsTo(crm.users, 'authorId') } },
  })
  const { url, seen } = await startUpstream(() => ({ body: { ...rawPost, author_id: 3 } }))
  const related = [name ? getApiToken(crm, name) : crm]
  const app = await boot({
    imports: [
      RestwrightModule.forRootAsync({ api: news, related, useFactory: () => ({ baseUrl: url }) }),
      RestwrightModule.forRoot({ api: crm, name, baseUrl: `${url}/crm` }),
    ],
  })
  await app.get(getApiToken(news)).posts.get(7, { include: ['author'] })
  expect(seen.map((request) => request.url)).toEqual(['/posts/7', '/crm/users/3'])
})

test("afterClose runs once the client has closed, and after the app's own hooks", async () => {
  const order = []
  @Global()
  @Module({})
  class Early {
    beforeApplicationShutdown = () => order.push('hook')
  }
  const root = RestwrightModule.forRoot({ api: blog, baseUrl, afterClose: () => order.push('store') })
  const app = await Test.createTestingModule({ imports: [root, Early] }).compile()
  const client = app.get(getApiToken(blog))
  const close = client.$close
  vi.spyOn(client, '$close').mockImplementation(() => close().then(() => order.push('client')))
  await app.close()
  expect(order).toEqual(['hook', 'client', 'store'])
})
