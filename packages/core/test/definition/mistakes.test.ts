import { expect, it } from 'vitest'
import { z } from 'zod'
import {
  bearer,
  createClient,
  defineApi,
  DefinitionError,
  endpoint,
  entity,
  list,
  resource,
} from '../../src/index.ts'
import { blog, Post } from '../support/blog.ts'

const fields = { id: z.number(), title: z.string() }
const posts = resource({ path: '/posts', entity: Post })
const baseUrl = 'http://127.0.0.1'

it.each([
  [() => entity({ name: 'Post', fields, readonly: ['titel'] }), 'entity Post: "readonly" names "titel"'],
  [
    () => entity({ name: 'Post', fields: { id: Number } }),
    'entity Post: field "id" must be a Standard Schema',
  ],
  [() => entity({ name: 'Post', fields: z.object(fields) }), 'pass its .shape'],
  [() => entity({ name: 'Post', fields, keys: { title: 'id' } }), 'both write the key "id"'],
  [() => entity({ name: 'Post', fields, naming: 'snake' }), '"naming" must be'],
  [() => list(undefined), 'list(): the argument must be a Standard Schema'],
  [() => endpoint({ method: 'GET', path: '/posts/:id' }), 'write the placeholders of "/posts/:id" as {name}'],
  [() => endpoint({ method: 'GET', path: '/posts/{id' }), 'as {name}'],
  [() => endpoint({ method: 'GET', path: '/x', body: Post }), 'cannot have a body'],
  [() => endpoint({ method: 'GET', path: '/x', cahce: {} }), 'endpoint GET /x: "cahce" is not one of'],
  [() => endpoint({ method: 'GET', path: '/x', auth: bearer('t') }), 'give credentials to the client'],
  [() => resource({ path: '/p', entity: Post, cache: { store: new Map() } }), 'resource /p: cache: "store"'],
  [() => resource({ path: '/p', entity: Post, timeout: -1 }), '"timeout" must be'],
  [() => resource({ path: '/p', entity: Post, only: ['read'] }), '"only" has "read"'],
  [() => resource({ path: '/p', entity: z.object(fields) }), '"entity" must come from entity()'],
  [() => defineApi({ name: 'a', resources: { $posts: posts } }), '"$posts" cannot be a name'],
  [
    () =>
      defineApi({
        name: 'a',
        resources: { posts },
        endpoints: { posts: endpoint({ method: 'GET', path: '/' }) },
      }),
    'both',
  ],
  [
    () =>
      defineApi({
        name: 'a',
        resources: {
          r: resource({ path: '/r', entity: entity({ name: 'R', fields: { key: z.string() } }) }),
        },
      }),
    'a.r: its entity has no field "id"',
  ],
  [() => createClient(blog, { baseUrl: undefined }), 'blog client: "baseUrl": must be an http or https URL'],
  [() => createClient(blog, { baseUrl: 'http://me:pw@127.0.0.1' }), 'must not hold credentials'],
  [
    () => createClient(blog, { baseUrl, overrides: { 'posts.lst': {} } }),
    'overrides: "posts.lst" is not one of',
  ],
  [() => createClient(blog, { baseUrl, auth: { token: 'x' } }), '"auth" must be an authenticator'],
  [() => bearer(undefined), 'bearer(): expected a string'],
])('a mistake throws at once and names its place: %$', (define, message) => {
  expect(define).toThrow(DefinitionError)
  expect(define).toThrow(message)
})
