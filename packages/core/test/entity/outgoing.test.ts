import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, list, optional, resource } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

test.each([
  ['a Set', new Set([1])],
  ['a Map', new Map([['a', 1]])],
  ['a Blob', new Blob(['a'])],
  ['bytes', new Uint8Array([1])],
  ['a promise', Promise.resolve(1)],
  ['an invalid date', new Date(Number.NaN)],
])('%s in a JSON body is refused, not sent without its content', async (_, value) => {
  const { server, client } = await connect(blog, () => ({}))
  const error = await failureOf(
    client.$raw({ method: 'POST', path: '/x', body: { value }, bodyFormat: 'json' }),
  )
  expect(error).toMatchObject({ code: 'INPUT', message: expect.stringContaining('"value"') })
  expect(server.requests).toEqual([])
})

test.each([
  [
    'Zod',
    z.object({ q: z.preprocess((text) => (text as string | undefined)?.trim(), z.string().default('all')) }),
  ],
  [
    'Valibot',
    v.object({
      q: v.optional(
        v.pipe(
          v.any(),
          v.transform((text: string) => text.trim()),
        ),
        'all',
      ),
    }),
  ],
])('a default is sent though its %s schema throws on other types', async (_, query) => {
  const api = defineApi({ name: 'a', endpoints: { find: endpoint({ method: 'GET', path: '/find', query }) } })
  const { server, client } = await connect(api, () => ({}))
  await client.find({ query: {} })
  expect(server.lines()).toEqual(['GET /find?q=all'])
})

test('undeclared keys stay behind inside list() and optional()', async () => {
  const Row = z.object({ name: z.string() })
  const body = entity({ name: 'Batch', fields: { rows: list(Row), lead: optional(Row) } })
  const api = defineApi({ name: 'a', endpoints: { save: endpoint({ method: 'POST', path: '/save', body }) } })
  const { server, client } = await connect(api, () => ({}))
  const row = { name: 'Ann', isAdmin: true }
  await client.save({ body: { rows: [row], lead: row } })
  expect(server.requests[0]!.json).toEqual({ rows: [{ name: 'Ann' }], lead: { name: 'Ann' } })
})

test('a missing field is not coerced to the word "undefined"', async () => {
  const Item = entity({ name: 'Item', fields: { sku: z.coerce.string() } })
  const api = defineApi({
    name: 'a',
    resources: { items: resource({ path: '/items', entity: Item, only: ['create'] }) },
  })
  const { server, client } = await connect(api, () => ({ sku: 1 }))
  expect((await failureOf(client.items.create({} as never))).fieldErrors).toEqual({ sku: ['is required'] })
  expect(server.requests).toEqual([])
})

test("an absent field has its schema's own message, where there is one", async () => {
  const Item = entity({ name: 'Item', fields: { id: z.number('Choose one.'), name: z.string() } })
  const api = defineApi({ name: 'shop', resources: { items: resource({ path: '/items', entity: Item }) } })
  const { client } = await connect(api, () => ({}))
  const { fieldErrors } = await failureOf(client.items.create({} as never))
  expect(fieldErrors).toEqual({ id: ['Choose one.'], name: ['is required'] })
})

test('a key with an OData annotation is written as the one key that it is read from', async () => {
  const Task = entity({
    name: 'Task',
    fields: { id: z.number(), type: z.string(), owner: z.string(), bodyType: z.string() },
    keys: { type: '@odata.type', owner: 'owner@odata.bind', bodyType: 'body.@odata.type' },
  })
  const api = defineApi({ name: 'graph', resources: { tasks: resource({ path: '/tasks', entity: Task }) } })
  const { server, client } = await connect(api, ({ json }) => json)
  const task = { id: 1, type: '#task', owner: '/users/2', bodyType: '#html' }
  expect(await client.tasks.create(task)).toEqual(task)
  expect(server.requests[0].json).toEqual({
    id: 1,
    '@odata.type': '#task',
    'owner@odata.bind': '/users/2',
    body: { '@odata.type': '#html' },
  })
})
