import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, field, list, resource } from '../../../src/index.ts'
import { fakeBackend } from '../../../src/testing.ts'
import { clientOf } from '../../support/blog.ts'
import { failureOf } from '../../support/server.ts'

const isAllowed = async (value) => value !== 'taken'
const day = (number) => new Date(Date.UTC(2026, 0, number))

function setUp(seed = [{ name: 'Ann', age: 30, joined: day(2), balance: 1.5, tags: [] }], config = {}) {
  const Tag = entity({ name: 'Tag', fields: { text: z.string().refine(isAllowed) } })
  const User = entity({
    name: 'User',
    fields: {
      id: z.number().refine(isAllowed),
      name: z.string().refine(isAllowed, 'is taken'),
      age: v.pipeAsync(v.number(), v.checkAsync(isAllowed)),
      joined: z.coerce.date().refine(isAllowed),
      balance: field(
        z.coerce.number().transform(async (cents) => cents / 100),
        { encode: (euros) => euros * 100 },
      ),
      role: z.string().default('reader'),
      tags: list(Tag),
      password: z.string().refine(isAllowed, 'is weak').optional(),
    },
    readonly: ['id'],
    writeOnly: ['password'],
    computed: { initial: (user) => user.name[0] },
  })
  const api = defineApi({
    name: 'club',
    resources: { users: resource({ path: '/users', entity: User, ...config }) },
    endpoints: { invite: endpoint({ method: 'POST', path: '/invite', body: User, response: User }) },
  })
  const handlers = { invite: ({ data, body }) => data.users.create(body) }
  const backend = fakeBackend(api, { users: seed }, { handlers })
  return { backend, client: clientOf(api, 'http://club.test', { transport: backend }) }
}

const bob = { name: 'Bob', age: 9, joined: day(1), balance: 2.25, tags: [{ text: 'new' }] }

test('a seed with asynchronous schemas can be read at once, as the client reads it', async () => {
  const { backend, client } = setUp()
  const ann = backend.data.users.get(1)
  expect(ann).toMatchObject({ joined: day(2), balance: 1.5, role: 'reader', initial: 'A' })
  expect(await client.users.get(1)).toEqual(ann)
  ann.joined.setTime(0)
  expect(backend.data.users.get(1).joined).toEqual(day(2))
})

test.each(['json', 'form'])('writes as %s pass asynchronous schemas', async (bodyFormat) => {
  const { backend, client } = setUp(undefined, { routes: { create: { bodyFormat }, update: { bodyFormat } } })
  expect(await client.users.create(bob)).toMatchObject({ ...bob, id: 2 })
  await client.users.update(2, { balance: 3, age: 10 })
  expect(backend.data.users.get(2)).toMatchObject({ ...bob, balance: 3, age: 10 })
  const sorted = await client.users.where({}).orderBy('joined').all()
  expect(sorted.map(({ name }) => name)).toEqual(['Bob', 'Ann'])
})

test('a handler gets its body through asynchronous schemas', async () => {
  expect(await setUp().client.invite({ body: bob })).toMatchObject({ ...bob, id: 2 })
})

test('what an asynchronous schema refuses is a 422', async () => {
  const { client, backend } = setUp()
  const body = { name: 'taken', password: 'taken' }
  const error = await failureOf(client.$raw({ method: 'PATCH', path: '/users/1', body }))
  expect(error.fieldErrors).toEqual({ name: ['is taken'], password: ['is weak'] })
  expect(backend.data.users.get(1).name).toBe('Ann')
})

test('a seed or a direct write that fails late fails each request, until a reset', async () => {
  const seeded = setUp([bob, { ...bob, name: 'taken' }])
  await expect(seeded.client.users.get(1)).rejects.toThrow('seed.users[1]: User: "name": is taken')
  const { backend, client } = setUp()
  backend.data.users.update(1, { name: 'taken' })
  await expect(client.users.list()).rejects.toThrow('User: "name": is taken')
  backend.reset()
  expect(await client.users.get(1)).toMatchObject({ name: 'Ann' })
})

test('a read-only value is not guessed for an asynchronous schema', () => {
  const fields = { id: z.number(), at: z.coerce.date().refine(isAllowed) }
  const Log = entity({ name: 'Log', fields, readonly: ['id', 'at'] })
  const api = defineApi({ name: 'logs', resources: { logs: resource({ path: '/logs', entity: Log }) } })
  expect(() => fakeBackend(api, { logs: [{}] })).toThrow('give one in "defaults"')
  const resources = { logs: { defaults: () => ({ at: day(3) }) } }
  expect(fakeBackend(api, { logs: [{}] }, { resources }).data.logs.all()).toEqual([{ id: 1, at: day(3) }])
})

function shop(fields, path = '/items') {
  const Item = entity({ name: 'Item', fields: { id: z.number(), ...fields }, readonly: ['id'] })
  const items = resource({ path, entity: Item, routes: { create: { bodyFormat: 'form' } } })
  const endpoints = { first: endpoint({ method: 'GET', path: '/first' }) }
  const api = defineApi({ name: 'shop', resources: { items }, endpoints })
  return (seed = []) => {
    const backend = fakeBackend(
      api,
      { items: seed },
      { handlers: { first: ({ data }) => data.items.get(1) } },
    )
    return { backend, client: clientOf(api, 'http://shop.test', { transport: backend }) }
  }
}

test('what a schema refused in one backend does not count against it in the next', async () => {
  let stock = 0
  const start = shop({ count: z.number().refine(async (count) => count <= stock) })
  const order = () =>
    start().client.$raw({ method: 'POST', path: '/items', body: new URLSearchParams('count=5') })
  expect((await failureOf(order())).status).toBe(422)
  stock = 9
  expect((await order()).data).toEqual({ id: 1, count: 5 })
})

test("one backend's seed does not change what another holds", async () => {
  const cents = z.number().transform(async (amount) => amount / 100)
  const start = shop({ price: field(cents, { encode: (euros) => Math.round(euros * 100) }) })
  const { client } = start([{ price: 1.5 }])
  await start([{ price: 1.504 }]).client.items.get(1)
  expect((await client.first()).price).toBe(1.5)
})

test('the first request already sees what asynchronous schemas make of the seed and of a write', async () => {
  const fields = {
    code: z.string().transform(async (code) => code.toUpperCase()),
    size: v.optionalAsync(v.string(), async () => 'M'),
  }
  expect(await shop(fields)([{ code: 'a' }]).client.first()).toEqual({ id: 1, code: 'A', size: 'M' })
  const { backend, client } = shop({ ...fields, colour: v.optionalAsync(v.string(), async () => 'red') })()
  await client.$raw({ method: 'POST', path: '/items', body: { code: 'b' } })
  expect(backend.data.items.get(1)).toEqual({ id: 1, code: 'B', size: 'M', colour: 'red' })
})

test("the first write takes its parent's id from the path in the form of an asynchronous schema", async () => {
  const shelf = v.pipeAsync(v.number(), v.checkAsync(isAllowed))
  const { client } = shop({ shelf }, '/shelves/{shelf}/items')()
  const { data } = await client.$raw({ method: 'POST', path: '/shelves/7/items', body: {} })
  expect(data).toEqual({ id: 1, shelf: 7 })
})

test('defaults are given what an asynchronous schema makes of a write', async () => {
  const fields = { id: z.number(), code: z.string().transform(async (code) => code.trim()), size: z.number() }
  const Item = entity({ name: 'Item', fields, readonly: ['id', 'size'] })
  const api = defineApi({ name: 'shop', resources: { items: resource({ path: '/items', entity: Item }) } })
  const resources = { items: { defaults: ({ code }) => ({ size: code.length }) } }
  const client = clientOf(api, 'http://shop.test', { transport: fakeBackend(api, {}, { resources }) })
  expect((await client.$raw({ method: 'POST', path: '/items', body: { code: ' a ' } })).data.size).toBe(1)
})

test('a computed field may need what an asynchronous schema has yet to give', async () => {
  const fields = { id: z.number(), tags: v.optionalAsync(v.array(v.string()), async () => ['new']) }
  const Note = entity({
    name: 'Note',
    fields,
    readonly: ['id'],
    computed: { count: (note) => note.tags.length },
  })
  const api = defineApi({ name: 'notes', resources: { notes: resource({ path: '/notes', entity: Note }) } })
  const client = clientOf(api, 'http://notes.test', {
    transport: fakeBackend(api, {}, { resources: { notes: { validate: () => undefined } } }),
  })
  expect((await client.$raw({ method: 'POST', path: '/notes', body: {} })).status).toBe(201)
})
