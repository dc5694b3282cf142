import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { localModel } from '../../../src/definition/local-model.ts'
import { createClient, defineApi, entity, type Infer, resource } from '../../../src/index.ts'

const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    tags: z.array(z.string()).default([]),
    at: z.coerce.date(),
    pin: z.string().optional(),
  },
  readonly: ['id'],
  writeOnly: ['pin'],
})
const api = defineApi({
  name: 'blog',
  resources: {
    posts: resource({ path: '/posts', entity: Post }),
    inbox: resource({ path: '/inbox', entity: Post, only: ['create'] }),
    nested: resource({ path: '/users/{userId}/posts', entity: Post, only: ['replace'] }),
  },
})
const client = createClient(api, { baseUrl: 'http://localhost' })
declare const post: Infer<typeof Post>

it('types the values of a draft', () => {
  expectTypeOf(client.posts.edit(post).values).toEqualTypeOf<{
    readonly id: number
    title: string
    tags: string[]
    at: Date
    pin?: string | undefined
  }>()
  expectTypeOf(client.posts.draft().values.title).toEqualTypeOf<string | undefined>()
  expectTypeOf(client.posts.upsert({ id: 1, title: '', at: new Date() })).resolves.toEqualTypeOf<
    typeof post
  >()
})

it('offers only what the resource can do', () => {
  expectTypeOf(client.inbox).not.toHaveProperty('edit')
  expectTypeOf(client.inbox).not.toHaveProperty('upsert')
  expectTypeOf(client.inbox.draft()).not.toHaveProperty('refresh')
  expectTypeOf(client.nested).not.toHaveProperty('draft')
  expectTypeOf(client.nested.edit(post, { params: { userId: 1 } })).not.toHaveProperty('delete')
  // @ts-expect-error The path needs params.
  client.nested.edit(post)
})

it('types a local model both ways', () => {
  const Row = localModel(Post, {
    title: 'headline',
    at: { name: 'ms', toLocal: (date) => date.getTime(), fromLocal: (ms: number) => new Date(ms) },
  })
  expectTypeOf(Row.toLocal(post)).toEqualTypeOf<{ headline: string; ms: number }>()
  expectTypeOf(Row.fromLocal({ headline: '', ms: 1 })).toEqualTypeOf<{ title: string; at: Date }>()
  expectTypeOf(Row.fromLocal({ ms: 1 })).toEqualTypeOf<{ title?: string; at?: Date }>()
  expectTypeOf(Row.toLocalErrors(client.posts.edit(post).errors)).toEqualTypeOf<Record<string, string[]>>()
  // @ts-expect-error It does not give a Date back.
  localModel(Post, { at: { name: 'ms', toLocal: Number, fromLocal: String } })
})
