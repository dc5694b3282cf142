import { createRequire } from 'node:module'
import { Inject, Module } from '@nestjs/common'
import { HttpAdapterHost } from '@nestjs/core'
import { AbstractGraphQLDriver, GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql'
import { MercuriusDriver } from '@nestjs/mercurius'
import { expect, test } from 'vitest'
import { blog, forwardBearer, InjectApi, poolModule, RequestClient, startApp, startBlog } from './support.ts'

// Vite would load another build than the one that made the schema.
const { graphql } = createRequire(import.meta.url)('graphql')

/** Mounts itself as the drivers for Express do, while its module starts. As middleware, it is no route to wrap. */
class ExpressDriver extends AbstractGraphQLDriver {
  @Inject(HttpAdapterHost) readonly host
  async start({ schema }) {
    this.host.httpAdapter
      .getInstance()
      .use('/graphql', (req, response) =>
        graphql({ schema, source: req.body.query, contextValue: { req } }).then((result) =>
          response.json(result),
        ),
      )
  }
  async stop() {}
}

@Resolver('Post')
class Posts {
  constructor(@InjectApi(blog) readonly api) {}
  @Query('post')
  post() {
    return {}
  }
  @ResolveField('title')
  async title() {
    return (await this.api.posts.update(7, { authorId: 9 })).title
  }
}

@Resolver('Post')
class BoundPosts {
  @Query('post')
  post(@RequestClient(blog) client) {
    return client.posts ? {} : null
  }
  @ResolveField('title')
  async title(@RequestClient(blog) client) {
    return (await client.posts.update(7, { authorId: 9 })).title
  }
}

test.each([
  ['express', 'the ambient request', ExpressDriver, Posts],
  ['fastify', 'the ambient request', MercuriusDriver, Posts],
  ['express', '@RequestClient', ExpressDriver, BoundPosts],
  ['fastify', '@RequestClient', MercuriusDriver, BoundPosts],
])(
  "on %s, a field resolver behind a pool forwards its own caller's token by %s",
  async (platform, _way, driver, resolver) => {
    const ambientRequest = resolver === Posts
    const { upstream, root } = await startBlog({ tokenProvider: forwardBearer(), ambientRequest })
    const typeDefs = 'type Post { title: String } type Query { post: Post }'
    // Nest starts the deepest modules first.
    @Module({ imports: [GraphQLModule.forRoot({ driver, typeDefs })] })
    class Inner {}
    @Module({ imports: [Inner] })
    class Outer {}
    const { url } = await startApp(platform, { imports: [root, poolModule(), Outer], providers: [resolver] })
    for (const token of ['ann', 'bo']) {
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
        body: JSON.stringify({ query: '{ post { title } }' }),
      })
      expect(await response.json()).toEqual({ data: { post: { title: 'Hi' } } })
    }
    expect(upstream.seen.map(({ headers }) => headers.authorization)).toEqual(['Bearer ann', 'Bearer bo'])
  },
)
