import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  defineApi,
  endpoint,
  entity,
  field,
  InputError,
  list,
  nullable,
  optional,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

const validators = {
  Zod: {
    number: z.number(),
    title: z.string().min(1),
    date: z.coerce.date(),
    euros: z.number().transform((cents) => cents / 100),
    free: z.record(z.string(), z.unknown()),
    query: z.object({ authorId: z.number().optional() }),
  },
  Valibot: {
    number: v.number(),
    title: v.pipe(v.string(), v.minLength(1)),
    date: v.pipe(
      v.string(),
      v.transform((text) => new Date(text)),
    ),
    euros: v.pipe(
      v.number(),
      v.transform((cents) => cents / 100),
    ),
    free: v.record(v.string(), v.unknown()),
    query: v.object({ authorId: v.optional(v.number()) }),
  },
  ArkType: {
    number: type('number'),
    title: type('string > 0'),
    date: type('string.date.parse'),
    euros: type('number').pipe((cents) => cents / 100),
    free: type('Record<string, unknown>'),
    query: type({ 'authorId?': 'number' }),
  },
}

describe.each(Object.entries(validators))('an entity with %s fields', (_, is) => {
  const Tag = entity({ name: 'Tag', fields: { tagName: is.title }, naming: 'snake_case' })
  const Post = entity({
    name: 'Post',
    fields: {
      id: is.number,
      title: is.title,
      content: is.title,
      authorId: is.number,
      publishAt: is.date,
      price: field(is.euros, { encode: (euros) => Math.round(euros * 100) }),
      extraData: is.free,
      tags: list(Tag),
      mainTag: nullable(Tag),
      otherTag: optional(Tag),
    },
    naming: 'snake_case',
    keys: { content: 'html_content', authorId: 'author.id' },
    readonly: ['id'],
    computed: { slug: (post) => post.title.toLowerCase() },
  })
  const api = defineApi({
    name: 'shop',
    resources: { posts: resource({ path: '/posts', entity: Post, query: is.query }) },
  })
  const writable = {
    title: 'Hello',
    html_content: '<p>',
    author: { id: 3 },
    publish_at: '2026-01-02T03:04:05.000Z',
    price: 1999,
    extra_data: { some_key: 1, otherKey: 2 },
    tags: [{ tag_name: 'a' }],
    main_tag: null,
  }
  const stored = { id: 7, ...writable, password_hash: 'x' }

  it('reads declared fields into the names of the app', async () => {
    const { client } = await connect(api, () => stored)
    expect(await client.posts.get(7)).toStrictEqual({
      id: 7,
      title: 'Hello',
      content: '<p>',
      authorId: 3,
      publishAt: new Date('2026-01-02T03:04:05Z'),
      price: 19.99,
      extraData: { some_key: 1, otherKey: 2 },
      tags: [{ tagName: 'a' }],
      mainTag: null,
      slug: 'hello',
    })
  })

  it('writes back what it read, without read-only and computed fields', async () => {
    const { client, server } = await connect(api, () => stored)
    await client.posts.replace(7, await client.posts.get(7))
    expect(server.requests[1].json).toStrictEqual(writable)
  })

  it('sends only the given fields on update', async () => {
    const { client, server } = await connect(api, () => stored)
    await client.posts.update(7, { price: 0.07, title: undefined })
    expect(server.requests[0].json).toStrictEqual({ price: 7 })
  })

  it('names each bad field and sends nothing', async () => {
    const { client, server } = await connect(api, () => stored)
    const error = await failureOf(
      client.posts.update(7, { title: '', tags: [{ tagName: 1 }], publishAt: new Date('?') }),
    )
    expect(error).toBeInstanceOf(InputError)
    expect(Object.keys(error.fieldErrors)).toEqual(['title', 'publishAt', 'tags.0.tagName'])
    expect(error.message).toMatch(/^shop\.posts\.update: .*"title"/)
    expect((await failureOf(client.posts.create({ title: 'a' }))).fieldErrors.content).toEqual([
      'is required',
    ])
    expect(server.requests).toEqual([])
  })

  it('names the entity, index, field and API key of a response that does not fit', async () => {
    const { client } = await connect(api, () => [
      stored,
      { ...stored, html_content: 5, author: { id: 'hunter2' } },
    ])
    const error = await failureOf(client.posts.list())
    expect(error).toBeInstanceOf(SchemaError)
    expect(error.issues[0]).toMatchObject({
      entity: 'Post',
      path: [1, 'content'],
      apiPath: [1, 'html_content'],
    })
    expect(error.message).toContain('Post at [1].content (API key "html_content")')
    expect(JSON.stringify(error)).not.toContain('hunter2')
  })

  it('renames declared query parameters and leaves the others behind', async () => {
    const { client, server } = await connect(api, () => [])
    await client.posts.list({ query: { authorId: 1, admin: true } })
    expect(server.lines()).toEqual(['GET /posts?author.id=1'])
  })
})

describe('input', () => {
  const sent = async (config, input) => {
    const api = defineApi({
      name: 'a',
      endpoints: { send: endpoint({ method: 'POST', path: '/x', ...config }) },
    })
    const { client, server } = await connect(api, () => ({}))
    await client.send(input)
    return server.requests[0]
  }

  it("is sent as given, never as a transform's output", async () => {
    const body = z
      .object({ a: z.string().optional(), n: z.string().transform(Number) })
      .transform(({ a }) => ({ b: a }))
    expect((await sent({ body }, { body: { a: 'x', n: '1', stray: 1 } })).json).toEqual({ a: 'x', n: '1' })
  })

  it('loses undeclared keys at every depth, and gains defaults', async () => {
    const body = z.object({ rows: z.array(z.object({ n: z.number(), unit: z.string().default('kg') })) })
    const { json } = await sent({ body }, { body: { rows: [{ n: 1, admin: true }] } })
    expect(json).toEqual({ rows: [{ n: 1, unit: 'kg' }] })
  })

  it('takes a Date for z.date() and sends ISO text', async () => {
    const { url } = await sent({ query: z.object({ since: z.date() }) }, { query: { since: new Date(0) } })
    expect(url).toBe('/x?since=1970-01-01T00%3A00%3A00.000Z')
  })

  it('waits for asynchronous schemas, both ways', async () => {
    const name = z.string().refine(async (text) => text !== 'taken', 'is taken')
    const User = entity({ name: 'User', fields: { id: z.number(), name }, readonly: ['id'] })
    const api = defineApi({ name: 'a', resources: { users: resource({ path: '/users', entity: User }) } })
    const { client } = await connect(api, ({ json }) => ({ id: 1, ...json }))
    expect(await client.users.create({ name: 'free' })).toEqual({ id: 1, name: 'free' })
    expect((await failureOf(client.users.create({ name: 'taken' }))).fieldErrors).toEqual({
      name: ['is taken'],
    })
    expect((await failureOf(client.users.update(1, { nmae: 'x' }))).fieldErrors).toHaveProperty('nmae')
  })
})
