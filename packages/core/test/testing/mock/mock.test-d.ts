import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, resource } from '../../../src/index.ts'
import { createMock } from '../../../src/testing.ts'

const Post = entity({ name: 'Post', fields: { id: z.number(), authorId: z.number() }, naming: 'snake_case' })
const blog = defineApi({ name: 'blog', resources: { posts: resource({ path: '/posts', entity: Post }) } })
const mock = createMock()

test('a reply to an operation is typed in the names of the app', () => {
  mock.on(blog.posts.get).reply(({ params }) => ({ id: Number(params.id), authorId: 1 }))
  mock.on(blog.posts.get).reply({ error: 'gone' }, { status: 404 })
  mock.on(blog.posts.list).reply({ items: [{ id: 1, authorId: 1 }], total: 1 })
  mock.on(blog.posts.delete).reply()
  mock.on('GET /posts/*').reply(({ path }) => expectTypeOf(path).toBeString())
  mock.on(({ method }) => method === 'GET').reply('text', { status: 201 })
  // @ts-expect-error A typed reply has the app's names.
  mock.on(blog.posts.get).reply({ id: 1, author_id: 1 })
  // @ts-expect-error A list gives a page.
  mock.on(blog.posts.list).reply([], { status: 200 })
  // @ts-expect-error A field keeps its type.
  mock.on(blog.posts.get).reply({ id: '1', authorId: 1 })
})

test('a reply needs no computed field', () => {
  const User = entity({ name: 'User', fields: { id: z.number() }, computed: { label: ({ id }) => `#${id}` } })
  const crm = defineApi({ name: 'crm', resources: { users: resource({ path: '/users', entity: User }) } })
  mock.on(crm.users.get).reply({ id: 1 })
  expectTypeOf(mock.on(crm.users.list).reply({ items: [{ id: 1 }] })).toHaveProperty('reply')
})
