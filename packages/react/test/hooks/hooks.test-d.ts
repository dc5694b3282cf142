import { createGatewayClient, type Infer, type Page } from '@restwright/core'
import { QueryClient, skipToken, useQuery, useSuspenseQuery } from '@tanstack/react-query'
import { expectTypeOf, test } from 'vitest'
import {
  type ApiError,
  endpointQuery,
  resourceQuery,
  useEndpoint,
  useEndpointMutation,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { blog, type Post as PostEntity } from '../support/blog.ts'

type Post = Infer<typeof PostEntity>
const client = createGatewayClient(blog, { url: '/api' })

test('a hook knows its data and its error', () => {
  expectTypeOf(useResource(blog.posts, 1).data).toEqualTypeOf<Post | undefined>()
  expectTypeOf(useResource(blog.posts, skipToken).error).toEqualTypeOf<ApiError | null>()
  expectTypeOf(useResource(blog.posts).data).toEqualTypeOf<Page<Post> | undefined>()
  expectTypeOf(useEndpoint(blog.stats).data).toEqualTypeOf<{ posts: number } | undefined>()
})

test('select changes the data', () => {
  expectTypeOf(useResource(blog.posts, 1, { select: (post) => post.title }).data).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(useResource(blog.posts, { select: (page) => page.items }).data).toEqualTypeOf<
    Post[] | undefined
  >()
  expectTypeOf(useEndpoint(blog.stats, { select: (stats) => stats.posts }).data).toEqualTypeOf<
    number | undefined
  >()
})

test('the factories keep their types', () => {
  expectTypeOf(useQuery(resourceQuery(client.posts, 1)).data).toEqualTypeOf<Post | undefined>()
  expectTypeOf(useSuspenseQuery(endpointQuery(client.stats)).data).toEqualTypeOf<{ posts: number }>()
  expectTypeOf(new QueryClient().getQueryData(resourceQuery(client.posts).queryKey)).toEqualTypeOf<
    Page<Post> | undefined
  >()
})

test('mutations take their variables', () => {
  expectTypeOf(
    useResourceMutation(blog.posts, 'update').mutateAsync({ id: 1, values: {} }),
  ).resolves.toEqualTypeOf<Post>()
  expectTypeOf(
    useEndpointMutation(blog.posts.publish).mutateAsync({ params: { id: 1 } }),
  ).resolves.toEqualTypeOf<Post>()
  // @ts-expect-error -- read-only
  useResourceMutation(blog.posts, 'create').mutate({ values: { title: 'a', id: 1 } })
  // @ts-expect-error -- not among `only`
  useResourceMutation(blog.userPosts, 'create')
})

test('a wrong read is a type error', () => {
  const id = undefined as number | undefined
  expectTypeOf(useResource(blog.posts, id ?? skipToken).data).toEqualTypeOf<Post | undefined>()
  // @ts-expect-error -- may be undefined
  useResource(blog.posts, id)
  // @ts-expect-error -- is undefined
  useResource(blog.posts, undefined)
  // @ts-expect-error -- needs params
  useResource(blog.userPosts)
  // @ts-expect-error -- has no get
  useResource(blog.userPosts, 1, { params: { userId: 1 } })
  // @ts-expect-error -- undeclared query
  useResource(blog.posts, { query: { other: 1 } })
})
