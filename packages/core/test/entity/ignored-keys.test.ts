import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  defineApi,
  endpoint,
  entity,
  InputError,
  list,
  optional,
  resource,
  SchemaError,
  union,
} from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, serve } from '../support/server.ts'

const Line = entity({ fields: { unitPrice: z.number().optional() }, naming: 'snake_case' })
const Invoice = entity({
  name: 'Invoice',
  fields: {
    id: z.number(),
    total: z.number(),
    dueDate: z.string().optional(),
    note: z.string().optional(),
    lines: optional(list(Line)),
    createdAt: z.string().optional(),
  },
  naming: 'snake_case',
  keys: { note: 'body.text' },
  readonly: ['id', 'createdAt'],
})
const billing: any = defineApi({
  name: 'billing',
  resources: {
    invoices: resource({
      path: '/invoices',
      entity: Invoice,
      query: z.object({ paidOn: z.string().optional() }),
    }),
  },
  endpoints: {
    send: endpoint({
      method: 'POST',
      path: '/send',
      body: v.object({ options: v.optional(v.array(v.object({ replyTo: v.optional(v.string()) }))) }),
    }),
  },
})

function withDrift(api, url, options?) {
  const client: any = clientOf(api, url, options)
  const drift: any[] = []
  client.$on('drift', (event) => drift.push(event))
  return { client, drift }
}

describe.each(WAYS)('a field under another spelling, %s', (way) => {
  it.each([
    ['due_date', (client) => client.invoices.create({ total: 1, due_date: 'x' })],
    ['due_date', (client) => client.invoices.update(1, { dueDate: 'old', due_date: 'new' })],
    ['body', (client) => client.invoices.update(1, { total: 1, body: { text: 'x' } })],
    ['lines.0.unit_price', (client) => client.invoices.create({ total: 1, lines: [{ unit_price: 1 }] })],
    ['paid_on', (client) => client.invoices.list({ query: { paid_on: 'x' } })],
    ['options.0.reply_to', (client) => client.send({ body: { options: [{ reply_to: 'x' }] } })],
    ['due_date', (client) => client.invoices.upsert({ total: 1, due_date: 'x' })],
    ['due_date', async (client) => client.invoices.draft({ total: 1, due_date: 'x' })],
  ])('is an InputError that names %s (%#)', async (key, call) => {
    const server = await serve(() => ({ id: 1, total: 1 }))
    const error = await failureOf(call(await clientFor(way, billing, server.url)))
    expect(error).toBeInstanceOf(InputError)
    expect(Object.keys(error.fieldErrors)).toEqual([key])
    expect(server.requests).toEqual([])
  })

  it("fails a draft's save", async () => {
    const server = await serve(() => ({ id: 1, total: 1 }))
    const draft = (await clientFor(way, billing, server.url)).invoices.edit({ id: 1, total: 1 })
    draft.values.due_date = 'x'
    expect(await draft.save()).toBe(false)
    expect(draft.errors).toEqual({ due_date: [expect.stringContaining('use "dueDate"')] })
  })
})

it('reports an undeclared key of an input as drift, but not a read-only one', async () => {
  const server = await serve(() => ({ id: 1, total: 1 }))
  const { client, drift } = withDrift(billing, server.url)
  await client.invoices.update(1, { id: 1, createdAt: 'x', total: 1, color: 'red' })
  expect(server.requests[0].json).toEqual({ total: 1 })
  expect(drift.map(({ issues }) => issues.map(({ path }) => path))).toEqual([[['color']]])
})

it.each([new Map([['total', 1]]), new FormData()])(
  'rejects values that are no properties',
  async (values) => {
    const { client } = withDrift(billing, 'http://127.0.0.1:9')
    await expect(client.invoices.update(1, values)).rejects.toThrow(InputError)
  },
)

const reading = (response) =>
  defineApi({ name: 'stats', endpoints: { read: endpoint({ method: 'GET', path: '/', response }) } })

describe.each([
  ['an entity', entity({ fields: { total: z.number().optional() } })],
  ['a Zod object', z.object({ total: z.number().optional() })],
  ['a Valibot object', v.object({ total: v.optional(v.number()) })],
])('%s whose fields are all optional', (_, schema) => {
  it.each([
    ['application/pdf', '%PDF-1.7'],
    ['application/json', '[1]'],
  ])('rejects a body of another kind: %s', async (contentType, body) => {
    const server = await serve((_request, response) =>
      response.setHeader('content-type', contentType).end(body),
    )
    const { client } = withDrift(reading(schema), server.url, { drift: 'report' })
    await expect(client.read()).rejects.toThrow(SchemaError)
  })

  it('reports an object with none of its keys as drift, each time and at any depth', async () => {
    const server = await serve(() => [{ total: 1 }, {}, { data: { total: 3 } }])
    const { client, drift } = withDrift(reading(list(schema)), server.url)
    for (let call = 0; call < 25; call++) await client.read()
    expect(drift).toHaveLength(25)
    expect(drift[0].issues).toMatchObject([{ path: [2], message: expect.stringContaining('"data"') }])
  })
})

describe.each([
  ['entities', (fields) => entity({ fields })],
  ['Zod objects', (fields) => z.object(fields)],
])('a union of %s', (_, object) => {
  const Review = union([
    object({ id: z.number() }),
    object({ id: z.number(), reviewers: z.array(z.string()) }),
  ])
  const invalid = { id: 1, reviewers: ['a', 5] }

  it('does not fall back to a member that ignores the invalid value', async () => {
    const server = await serve(() => invalid)
    const error = await failureOf(withDrift(reading(Review), server.url).client.read())
    expect(error.issues).toMatchObject([{ path: ['reviewers', 1] }])
    const { client, drift } = withDrift(reading(Review), server.url, { drift: 'report' })
    expect([await client.read(), drift.length]).toEqual([invalid, 1])
  })

  it('does not write through such a member', async () => {
    const api = defineApi({
      name: 'a',
      endpoints: { add: endpoint({ method: 'POST', path: '/', body: Review }) },
    })
    const { client } = withDrift(api, 'http://127.0.0.1:9')
    await expect(client.add({ body: invalid })).rejects.toThrow(InputError)
  })

  it('still takes the smaller member where the other lacks a required key', async () => {
    const Either = union([
      object({ id: z.number() }),
      object({ id: z.number(), a: z.string(), b: z.string() }),
    ])
    const server = await serve(() => ({ id: 1, a: 5 }))
    expect(await withDrift(reading(Either), server.url).client.read()).toEqual({ id: 1 })
  })
})

describe.each(WAYS)('a draft whose save is acknowledged with a receipt, %s', (way) => {
  const Note = (optionally) =>
    entity({
      fields: { id: optionally(z.number()), title: optionally(z.string()), done: z.boolean().default(false) },
    })
  it.each([
    ['required', (schema) => schema, { success: true }],
    ['required', (schema) => schema, { success: true, id: 1 }],
    ['optional', (schema) => schema.optional(), { success: true }],
    ['optional', (schema) => schema.optional(), { success: true, id: 1 }],
  ])('keeps its values when the fields are %s (%#)', async (_, optionally, receipt) => {
    const api: any = defineApi({
      name: 'notes',
      resources: { notes: resource({ path: '/notes', entity: Note(optionally) }) },
    })
    const server = await serve(() => receipt)
    const client = await clientFor(way, api, server.url, { drift: 'report' })
    const draft = client.notes.edit({ id: 1, title: 'Old', done: true })
    draft.values.title = 'New'
    expect(await draft.save()).toBe(true)
    expect([draft.values, draft.isDirty]).toEqual([{ id: 1, title: 'New', done: true }, false])
    expect(await client.notes.upsert({ id: 1, title: 'Newer' })).toMatchObject({ id: 1, title: 'Newer' })
  })
})

it('validates a number of values that grows with a drifted record, not with its square', async () => {
  async function validations(size: number) {
    let count = 0
    const counted = z.custom((value) => ++count > 0 && typeof value === 'number')
    const scores = Object.fromEntries(Array.from({ length: size }, (_, index) => [`k${index}`, index || 'x']))
    const server = await serve(() => ({ scores }))
    const response = entity({ fields: { scores: z.record(z.string(), counted) } })
    expect(await withDrift(reading(response), server.url, { drift: 'report' }).client.read()).toEqual({
      scores,
    })
    return count
  }
  expect(await validations(1000)).toBeLessThan(12 * (await validations(100)))
})
