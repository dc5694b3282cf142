import { SetMetadata, UseGuards } from '@nestjs/common'
import { type Client, createGatewayClient, type Infer } from '@restwright/core'
import { expectTypeOf, test } from 'vitest'
import { Gateway, type GatewayCall, RestwrightModule } from '../src/index.ts'
import type { RestwrightHealthIndicator } from '../src/terminus.ts'
import { blog, type Post } from './support/blog.ts'

test('expose takes only what the API has', () => {
  expectTypeOf(Gateway(blog, { expose: { posts: ['list', 'publish'], stats: true } })).toBeConstructibleWith()
  // @ts-expect-error No such operation.
  Gateway(blog, { expose: { posts: ['fetch'] } })
  // @ts-expect-error No such resource.
  Gateway(blog, { expose: { users: ['get'] } })
  // @ts-expect-error A resource lists its operations.
  Gateway(blog, { expose: { posts: true } })
})

test('decorators take only the names of routes, and authorize sees a typed call', () => {
  Gateway(blog, {
    expose: { posts: ['get'] },
    decorators: { posts: [UseGuards()], 'posts.get': [SetMetadata('a', 1)], $live: [] },
    authorize: ({ input }) => {
      expectTypeOf(input.params.id).toEqualTypeOf<string | undefined>()
      return true
    },
  })
  // @ts-expect-error No such operation.
  Gateway(blog, { expose: {}, decorators: { 'posts.fetch': [] } })
  // A hook may name the app's own type of request.
  Gateway(blog, { expose: {}, authorize: (_call, request: { user: string }) => request.user === 'ann' })
  class Owned extends Gateway(blog, { expose: {} }) {
    override async $authorize(call: GatewayCall, request: { user: string }): Promise<boolean> {
      return call.input.params.id === request.user
    }
  }
  expectTypeOf(Owned).toBeConstructibleWith()
})

test('a health check takes any client', () => {
  const check = (apis: RestwrightHealthIndicator, client: Client<typeof blog>) =>
    apis.pingCheck('blog', client)
  expectTypeOf(check).returns.resolves.toHaveProperty('blog')
})

test("a gateway client has a client's resources, but no $raw or $send", () => {
  const client = createGatewayClient(blog, { url: '/api/blog' })
  expectTypeOf(client.posts).toEqualTypeOf<Client<typeof blog>['posts']>()
  expectTypeOf(client.$with({}).posts.get(7)).resolves.toEqualTypeOf<Infer<typeof Post>>()
  expectTypeOf(client).not.toHaveProperty('$raw')
  expectTypeOf(client).not.toHaveProperty('$send')
})

test("the module's options follow the API", () => {
  class Tokens {
    getToken = (): string => 'token'
  }
  RestwrightModule.forRoot({ api: blog, baseUrl: '', tokenProvider: Tokens, overrides: { 'posts.list': {} } })
  RestwrightModule.forRoot({
    api: blog,
    baseUrl: '',
    tokenProvider: (context) => {
      expectTypeOf(context.api).toEqualTypeOf<string>()
      return 'token'
    },
  })
  RestwrightModule.forRootAsync({
    api: blog,
    inject: ['url'],
    useFactory: (baseUrl: string) => ({ baseUrl }),
  })
  // @ts-expect-error No such operation.
  RestwrightModule.forRoot({ api: blog, baseUrl: '', overrides: { 'posts.fetch': {} } })
  // @ts-expect-error The base URL is missing.
  RestwrightModule.forRootAsync({ api: blog, useFactory: () => ({}) })
})
