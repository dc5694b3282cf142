import { createClient, createGatewayClient } from '@restwright/core'
import * as liteCore from '@restwright/core/lite'
import { endpointQuery, followInvalidations, resourceMutation, resourceQuery } from '@restwright/core/query'
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { createElement } from 'react'
import { expectTypeOf, test } from 'vitest'
import * as full from '../src/index.ts'
import * as lite from '../src/lite.ts'
import { blog } from './support/blog.ts'

// As a routes module declares it.
const routes: typeof blog = liteCore.defineRoutes({ version: 1, name: 'blog', members: {} })
const clients = [
  createClient(blog, { baseUrl: 'http://blog.test' }),
  createGatewayClient(blog, { url: '/api' }),
  liteCore.createGatewayClient(routes, { url: '/api', features: [liteCore.live] }),
]

test('both providers take every client, and both sets of hooks give the same types', () => {
  createElement(full.RestwrightProvider, { clients })
  createElement(lite.RestwrightProvider, { clients, features: [lite.users] })
  expectTypeOf(full.useResource(routes.posts, 1).data!.title).toEqualTypeOf<string>()
  expectTypeOf(lite.useResource(blog.posts, 1)).toEqualTypeOf(full.useResource(routes.posts, 1))
  expectTypeOf(lite.useResourceMutation(blog.posts, 'update')).toEqualTypeOf(
    full.useResourceMutation(routes.posts, 'update'),
  )
})

test('the query layer is typed for every client', async () => {
  const queryClient = new QueryClient()
  for (const client of clients) {
    followInvalidations(queryClient, client)
    const page = await queryClient.fetchQuery(resourceQuery(client.posts))
    expectTypeOf(page.items[0]!.title).toEqualTypeOf<string>()
    const update = new MutationObserver(queryClient, resourceMutation(client.posts, 'update'))
    expectTypeOf((await update.mutate({ id: 1, values: { title: 'New' } })).title).toEqualTypeOf<string>()
    // @ts-expect-error A title is text.
    await update.mutate({ id: 1, values: { title: 1 } })
    // @ts-expect-error A resource is not an endpoint.
    endpointQuery(client.posts)
  }
})
