import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import {
  DefinitionError,
  defineApi,
  endpoint,
  entity,
  field,
  InputError,
  list,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

function things(fields: any, options: any = {}, route: any = {}): any {
  const Thing = entity({ name: 'Thing', fields: { id: z.number().optional(), ...fields }, ...options })
  return defineApi({
    name: 'shop',
    resources: { things: resource({ path: '/things', entity: Thing, ...route }) },
  })
}

describe('a null', () => {
  it.each([
    ['a date', z.coerce.date(), null, ['value']],
    ['a number', z.coerce.number(), null, ['value']],
    ['text', z.coerce.string(), null, ['value']],
    ['an optional date', z.coerce.date().optional(), null, ['value']],
    ['a nested date', z.object({ at: z.array(z.coerce.date()) }), { at: ['2020', null] }, ['value', 'at', 1]],
    ['a list', list(z.coerce.date()), [null], ['value', 0]],
    ['an async date', z.coerce.date().refine(async () => true), null, ['value']],
  ])('is not coerced to %s', async (_, schema, value, path) => {
    const { client } = await connect<any>(things({ value: schema }), () => ({ value }))
    const error = await failureOf(client.things.get(1))
    expect([error instanceof SchemaError, error.issues[0].path]).toEqual([true, path])
    expect(await client.things.get(1, { drift: 'report' })).toEqual({ value })
  })

  it.each([
    [z.coerce.date().nullable(), null],
    [z.number().catch(0), 0],
    [
      z
        .number()
        .nullable()
        .transform((count) => count ?? 0),
      0,
    ],
  ])('passes where the schema means it to', async (schema, read) => {
    const { client } = await connect<any>(things({ value: schema }), () => ({ value: null }))
    expect(await client.things.get(1)).toEqual({ value: read })
  })

  it('is not coerced by a plain response schema', async () => {
    const response = z.object({ at: z.coerce.date() })
    const api = defineApi({
      name: 'a',
      endpoints: { last: endpoint({ method: 'GET', path: '/', response }) },
    })
    await expect((await connect(api, () => ({ at: null }))).client.last()).rejects.toThrow('make it nullable')
  })
})

describe('a transform with no encode', () => {
  const euros = z.number().transform((cents) => cents / 100)
  it.each([
    ['a number', euros, 12.5],
    ['whole cents', z.int().transform((cents) => cents / 100), 12.5],
    ['a nested number', z.object({ net: euros }), { net: 12 }],
    ['a list', list(euros), [12]],
    ['text', z.string().transform((path) => `/files/${path}`), '/files/a'],
    ['a flag', z.boolean().transform((hidden) => !hidden), true],
  ])('of %s is refused', async (_, price, value) => {
    const { client, server } = await connect<any>(things({ price }), () => ({}))
    for (const call of [client.things.create({ price: value }), client.things.update(1, { price: value })]) {
      const error = await failureOf(call)
      expect([error instanceof InputError, error.message]).toEqual([true, expect.stringContaining('encode')])
    }
    expect(server.requests).toEqual([])
  })

  it.each([
    [z.number().transform(Math.round), 12.5, 12.5],
    [z.string().trim().toLowerCase(), ' A ', ' A '],
    [field(euros, { encode: (price) => price * 100 }), 12.5, 1250],
  ])('is allowed where it changes nothing twice, or has a way back', async (price, value, sent) => {
    const { client, server } = await connect<any>(things({ price }), ({ json }) => json)
    await client.things.create({ price: value })
    expect(server.requests[0].json).toEqual({ price: sent })
  })
})

it('tells once of an optional key that the API spells in another way', async () => {
  const Address = entity({
    name: 'Address',
    fields: { addressLine1: z.string().optional(), addressLine2: z.string().optional() },
    naming: 'snake_case',
  })
  const lines: string[] = []
  const logger = { ...console, info() {}, warn: (line: string) => lines.push(line) }
  const item = { id: 1, home: { address_line_1: 'Main St', other: 1 } }
  const answer = ({ url }: any) => (url === '/things' ? [item, item] : item)
  const { client } = await connect<any>(things({ home: Address }), answer, { logger })
  const events: any[] = []
  client.$on('drift', (event: any) => events.push(event))
  await client.things.list()
  await client.things.get(1)
  expect(events.map(({ issues }) => issues[0].apiPath)).toEqual([[0, 'home', 'address_line_1']])
  expect(lines).toEqual([expect.stringContaining("keys: { addressLine1: 'address_line_1' }")])
})

describe('a key with a dot', () => {
  it.each([
    [{ 'a.b': z.number() }, {}, { 'a.b': 1 }, { 'a.b': 1 }],
    [{ x: z.number() }, { x: 'a.b' }, { x: 1 }, { a: { b: 1 } }],
    [{ x: z.number() }, { x: ['labels', 'app.io/name'] }, { x: 1 }, { labels: { 'app.io/name': 1 } }],
    [{ y: z.number(), x: z.number() }, { y: 'at.1', x: 'at.0' }, { x: 1, y: 2 }, { at: [1, 2] }],
    [{ x: z.number() }, { x: 'sales.2024' }, { x: 1 }, { sales: { 2024: 1 } }],
  ])('is written as it is declared', async (fields, keys, values, sent) => {
    const { client, server } = await connect<any>(things(fields, { keys }), ({ json }) => json)
    expect([await client.things.create(values), server.requests[0].json]).toEqual([values, sent])
  })

  it.each([
    ['a.b', {}, { a: { b: 1 } }],
    ['x', { x: 'a.b' }, { 'a.b': 1 }],
  ])('is written back where the item has %s, and reported as drift', async (name, keys, stored) => {
    const api = things({ id: z.number(), [name]: z.number() }, { keys, readonly: ['id'] })
    const { client, server } = await connect<any>(api, () => ({ id: 1, ...stored }))
    const messages: string[] = []
    client.$on('drift', ({ message }: any) => messages.push(message))
    await client.things.update(1, await client.things.get(1))
    expect(server.requests.at(-1).json).toEqual(stored)
    expect(messages).toEqual([expect.stringContaining('is read from other keys than it is written to')])
  })

  it('never sends half of an array', async () => {
    const api = things({ x: z.number(), y: z.number() }, { keys: { x: 'at.0', y: 'at.1' } })
    const { client, server } = await connect<any>(api, () => ({ id: 1, at: [1, 2] }))
    await expect(client.things.update(1, { x: 5 })).rejects.toThrow('must be given with "y"')
    const draft = client.things.edit(await client.things.get(1))
    draft.values.x = 5
    await draft.save()
    expect(server.requests.at(-1)!.json).toEqual({ at: [5, 2] })
  })

  it('wraps a body in an array', async () => {
    const api = things({}, {}, { wrap: 'accounts.0', unwrap: 'accounts.0' })
    const { client, server } = await connect<any>(api, ({ json }) => json)
    expect([await client.things.create({ id: 1 }), server.requests[0].json]).toEqual([
      { id: 1 },
      { accounts: [{ id: 1 }] },
    ])
  })
})

describe.each([
  ['a schema', (shape: any) => z.object(shape)],
  ['an entity', (fields: any) => entity({ name: 'Patch', fields })],
])('the defaults of %s', (_, make) => {
  const body = make({
    name: z.string(),
    role: z.string().default('user'),
    flags: z.object({ on: z.boolean().default(true) }),
  })
  it.each([
    [undefined, { name: 'A', role: 'user', flags: { on: true } }],
    [false, { name: 'A', flags: {} }],
  ])('under defaults: %s', async (defaults, sent) => {
    const api = defineApi({
      name: 'a',
      endpoints: { edit: endpoint({ method: 'PATCH', path: '/', body, defaults }) },
    })
    const { client, server } = await connect<any>(api, () => ({}))
    await client.edit({ body: { name: 'A', flags: {} } })
    expect(server.requests[0].json).toEqual(sent)
    await expect(client.edit({ body: { flags: {} } })).rejects.toThrow(InputError)
  })
})

const Tag: any = entity({ name: 'Tag', fields: { name: z.string() } })
it.each([
  ['z.union', () => z.union([Tag, z.string()]), {}],
  ['z.object', () => z.object({ tag: Tag }), { tag: {} }],
  ['z.lazy', () => z.lazy(() => Tag), {}],
  ['z.array', () => z.array(Tag), [{}]],
  ['z.record', () => z.record(z.string(), list(Tag) as any), { a: [] }],
  ['z.discriminatedUnion', () => z.discriminatedUnion('name', [Tag]), {}],
  ["Zod 3's object", () => z3.object({ tag: Tag }), { tag: {} }],
  ['v.array', () => v.array(Tag), [{}]],
])('an entity inside %s is an error that says what to use', async (_, make, value) => {
  const read = async () =>
    (await connect<any>(things({ value: make() }), () => ({ value }))).client.things.get(1)
  const error = await failureOf(read())
  expect([error instanceof DefinitionError, error.message]).toEqual([true, expect.stringContaining('list()')])
})
