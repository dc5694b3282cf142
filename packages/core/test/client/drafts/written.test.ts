import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { BadRequestError, defineApi, entity, ParseError, resource, SchemaError } from '../../../src/index.ts'
import { connect } from '../../support/blog.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { failureOf, reply, serve } from '../../support/server.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), text: z.string() }, readonly: ['id'] })
const api = defineApi({ name: 'pad', resources: { notes: resource({ path: '/notes', entity: Note }) } })

it('says that a write happened, and holds its answer without printing it', async () => {
  const { client } = await connect(api, (_, response) => reply(response, 201, { id: 5, token: 's3cret' }))
  const error = await failureOf(client.notes.create({ text: 'a' }))
  expect([error instanceof SchemaError, error.message]).toEqual([
    true,
    expect.stringContaining('was carried out'),
  ])
  expect([error.written.id, error.written.body]).toEqual(['5', { id: 5, token: 's3cret' }])
  expect(inspect(error) + JSON.stringify(error)).not.toContain('s3cret')
  expect((await failureOf(client.notes.get(5))).written).toBeUndefined()
})

it('takes the id from the Location where the answer is not JSON', async () => {
  const { client } = await connect(api, (_, response) => {
    response.writeHead(201, { 'content-type': 'application/json', location: '/notes/6' }).end('Created')
  })
  const error = await failureOf(client.notes.create({ text: 'a' }))
  expect([error instanceof ParseError, error.written.id, error.written.body]).toEqual([true, '6', 'Created'])
})

it("tells a browser to wait when the server's quota is spent", async () => {
  const server = await serve((_, response) =>
    reply(response, 403, {}, { 'x-ratelimit-remaining': '0', 'retry-after': '7' }),
  )
  const client = await clientFor('through a gateway', api, server.url, { retry: false })
  await expect(client.notes.get(1)).rejects.toMatchObject({ status: 429, retryAfter: 7000 })
})

describe.each(WAYS)('a draft, %s', (way) => {
  it('keeps the id of a create that answers with nothing else, and reads back', async () => {
    const server = await serve(({ method }, response) =>
      method === 'GET'
        ? { id: 5, text: 'A' }
        : reply(response, 201, method === 'POST' ? { id: 5 } : { ok: true }),
    )
    const client = await clientFor(way, api, server.url)
    const draft = client.notes.draft({ text: 'a' })
    expect([await draft.save(), draft.saved]).toEqual([true, { id: 5, text: 'A' }])
    draft.values.text = 'b'
    expect(await draft.save()).toBe(true)
    expect(server.lines()).toEqual(['POST /notes', 'GET /notes/5', 'PATCH /notes/5', 'GET /notes/5'])
    expect(await client.notes.upsert({ text: 'a' })).toEqual({ id: 5, text: 'A' })
    expect((await failureOf(client.notes.create({ text: 'a' }))).written.id).toBe('5')
  })

  it('shows the field errors of a 400 under validationStatuses, and throws it without', async () => {
    const server = await serve((_, response) => reply(response, 400, { text: ['is taken'] }))
    const client = await clientFor(way, api, server.url, { validationStatuses: [400, 422] })
    const draft = client.notes.draft({ text: 'a' })
    expect([await draft.save(), draft.errors]).toEqual([false, { text: ['is taken'] }])
    await expect(client.notes.create({ text: 'a' })).rejects.toThrow(BadRequestError)
    const plain = await clientFor(way, api, server.url)
    await expect(plain.notes.draft({ text: 'a' }).save()).rejects.toThrow(BadRequestError)
  })
})
