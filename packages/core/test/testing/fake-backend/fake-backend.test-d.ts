import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, resource } from '../../../src/index.ts'
import { fakeBackend } from '../../../src/testing/fake-backend/fake-backend.ts'

const Post = entity({ name: 'Post', fields: { id: z.number(), title: z.string() }, readonly: ['id'] })
const publish = endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post })
const api = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: Post, actions: { publish } }) },
})

test('the seed, the state and the handlers are typed by the definition', () => {
  const backend = fakeBackend(
    api,
    { posts: [{ title: 'a' }, { id: 2, title: 'b' }] },
    { handlers: { 'posts.publish': ({ data, params }) => data.posts.get(params.id) } },
  )
  expectTypeOf(backend.data.posts.get(1).title).toEqualTypeOf<string>()
  // @ts-expect-error a writable field is missing
  fakeBackend(api, { posts: [{ id: 1 }] })
  // @ts-expect-error no such resource
  fakeBackend(api, { users: [] })
  // @ts-expect-error not the response's type
  fakeBackend(api, {}, { handlers: { 'posts.publish': () => 1 } })
})

test('a seed item may leave out an identifier that is writable', () => {
  const User = entity({ name: 'User', id: 'key', fields: { key: z.number(), name: z.string() } })
  const people = defineApi({
    name: 'people',
    resources: { users: resource({ path: '/users', entity: User }) },
  })
  const backend = fakeBackend(people, { users: [{ name: 'Ann' }, { key: 5, name: 'Bo' }] })
  expectTypeOf(backend.data.users.create({ name: 'Cy' }).key).toEqualTypeOf<number>()
  // @ts-expect-error another writable field is missing
  fakeBackend(people, { users: [{ key: 1 }] })
})
