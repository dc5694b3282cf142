import { expectTypeOf, test } from 'vitest'
import type { Client } from '../../src/index.ts'
import type { blog, Post } from '../support/tour.ts'

declare const client: Client<typeof blog>

test('a result has computed fields, renamed nested ones and its relations', async () => {
  const post = await client.posts.get(7, { include: ['author'] })
  expectTypeOf(post.slug).toEqualTypeOf<string>()
  expectTypeOf(post.tags).toEqualTypeOf<{ tagName: string }[]>()
  expectTypeOf(post.author).toEqualTypeOf<{ id: number; name: string }>()
  expectTypeOf(
    client.posts.where({ authorId: 1 }).orderBy('createdAt', 'desc').first(),
  ).resolves.toEqualTypeOf<Post | undefined>()
})

test('criteria cannot name a computed field', () => {
  // @ts-expect-error The API does not know it.
  client.posts.where({ slug: 'a' })
  // @ts-expect-error The API does not know it.
  client.posts.orderBy('slug')
  // @ts-expect-error The API does not know it.
  void client.posts.list({ orderBy: '-slug' })
  expectTypeOf(client.posts.where).toBeCallableWith({ title: 'a' })
})
