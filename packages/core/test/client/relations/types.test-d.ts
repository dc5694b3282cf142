import { expectTypeOf, test } from 'vitest'
import { belongsTo, hasMany } from '../../../src/client/relations/define.ts'
import { type Client, defineApi, type GatewayClient, type Infer, resource } from '../../../src/index.ts'
import { type Comment, forum, Post, type Profile, User } from './support.ts'

declare const client: Client<typeof forum>
declare const gateway: GatewayClient<typeof forum>
type AUser = Infer<typeof User>
type APost = Infer<typeof Post>

test('a result holds what was included, and nothing more', async () => {
  expectTypeOf(await client.posts.get(1)).toEqualTypeOf<APost>()
  const post = await client.posts.get(1, { include: ['author', 'editor', 'formerAuthor', 'comments'] })
  expectTypeOf(post.author).toEqualTypeOf<AUser>()
  expectTypeOf(post.editor).toEqualTypeOf<AUser | null>()
  expectTypeOf(post.formerAuthor).toEqualTypeOf<AUser | null>()
  expectTypeOf(post.comments).toEqualTypeOf<Infer<typeof Comment>[]>()
  expectTypeOf(post).not.toHaveProperty('linkedAuthor')
})

test('includes nest three deep, both ways', async () => {
  const [post] = await client.posts.include('author.posts.author').all({ include: ['author.profile'] })
  expectTypeOf(post!.author.posts[0]!.author).toEqualTypeOf<AUser>()
  expectTypeOf(post!.author.profile).toEqualTypeOf<Infer<typeof Profile> | null>()
  // @ts-expect-error: four deep
  client.posts.include('author.posts.author.posts')
  // @ts-expect-error: not a relation of users
  client.posts.include('author.comments')
  // @ts-expect-error: profiles have no relations
  client.profiles.include('author')
})

test('related is typed on a gateway client too', async () => {
  const post = await gateway.posts.get(1)
  expectTypeOf(await gateway.posts.related(post, 'embeddedAuthor')).toEqualTypeOf<AUser>()
  expectTypeOf((await gateway.posts.related(post, 'author', { include: ['posts'] })).posts).toEqualTypeOf<
    APost[]
  >()
  // @ts-expect-error: not a relation
  await gateway.posts.related(post, 'nope')
})

const resources = {
  posts: resource({ path: '/posts', entity: Post }),
  users: resource({ path: '/users', entity: User }),
}

test("another API's resource brings its own relations", async () => {
  const api = defineApi({
    name: 'a',
    resources,
    relations: { posts: { author: belongsTo(forum.users, 'authorId') } },
  })
  const post = await ({} as Client<typeof api>).posts.get(1, { include: ['author.profile'] })
  expectTypeOf(post.author.profile).toEqualTypeOf<Infer<typeof Profile> | null>()
})

test('wrong names and keys are type errors', () => {
  expectTypeOf(
    defineApi({ name: 'a', resources, relations: { users: { posts: hasMany('posts', 'authorId') } } }),
  ).toHaveProperty('users')
  // @ts-expect-error: no such owner
  defineApi({ name: 'a', resources, relations: { nope: { author: belongsTo('users', 'authorId') } } })
  // @ts-expect-error: no such target
  defineApi({ name: 'a', resources, relations: { posts: { author: belongsTo('people', 'authorId') } } })
  // @ts-expect-error: the key is a field of the owner
  defineApi({ name: 'a', resources, relations: { posts: { author: belongsTo('users', 'name') } } })
  // @ts-expect-error: the key is a field of the target
  defineApi({ name: 'a', resources, relations: { users: { posts: hasMany('posts', 'name') } } })
  // @ts-expect-error: no such field for the URL
  defineApi({ name: 'a', resources, relations: { users: { posts: hasMany('posts', { url: 'nope' }) } } })
  // @ts-expect-error: a field has this name
  defineApi({ name: 'a', resources, relations: { users: { name: hasMany('posts', 'authorId') } } })
})
