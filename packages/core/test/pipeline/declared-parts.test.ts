import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { failedWith } from '../../src/client/failed-with.ts'
import { defineApi, endpoint, entity, HttpError, InputError, NotFoundError } from '../../src/index.ts'
import { clientOf, type Options } from '../support/blog.ts'
import { clientFor, startGateway, WAYS } from '../support/both-ways.ts'
import { failureOf, reply, type Route, serve } from '../support/server.ts'

const named = (name: string, field: string) =>
  entity({ name, fields: { [field]: z.string() }, naming: 'snake_case' })
const api = defineApi({
  name: 'shop',
  endpoints: {
    order: endpoint({
      method: 'GET',
      path: '/orders/{id}',
      params: { id: z.int().positive() },
      headers: {
        'X-Tenant': z.string(),
        'x-depth': z.number().default(2),
        'x-api-key': z.string().optional(),
        'x-version': '7',
      },
      cache: { ttl: 60_000 },
    }),
    pay: endpoint({
      method: 'POST',
      path: '/pay',
      response: { 200: named('Receipt', 'receiptNo'), 202: named('Job', 'jobId'), 204: undefined },
      errors: {
        402: named('Declined', 'declineCode'),
        '4xx': z.object({ reason: z.string() }),
        500: z.any(),
      },
    }),
  },
})

describe.each(WAYS)('%s', (way) => {
  async function start(route: Route = () => ({}), options: Options<typeof api> = {}) {
    const server = await serve(route)
    return { server, client: await clientFor(way, api, server.url, { retry: false, ...options }) }
  }

  it('sends declared headers, with their defaults, and caches by them', async () => {
    const { client, server } = await start()
    for (const tenant of ['a', 'b', 'a'])
      await client.order({ params: { id: 7 }, headers: { 'X-Tenant': tenant } })
    await client.order({ params: { id: 7 }, headers: { 'X-Tenant': 'a', 'x-depth': 5 } })
    expect(
      server.requests.map(({ headers }) => [headers['x-tenant'], headers['x-depth'], headers['x-version']]),
    ).toEqual([
      ['a', '2', '7'],
      ['b', '2', '7'],
      ['a', '5', '7'],
    ])
  })

  it.each([
    [{ params: { id: 7 } }, 'headers.x-tenant'],
    [{ params: { id: 7 }, headers: { 'x-tenant': 'a', 'x-depth': 'deep' } }, 'headers.x-depth'],
    [{ params: { id: -1 }, headers: { 'x-tenant': 'a' } }, 'id'],
    [{ params: { id: 'seven' }, headers: { 'x-tenant': 'a' } }, 'id'],
  ])('refuses %j', async (input, field) => {
    const { client, server } = await start()
    const error = await failureOf(client.order(input as never))
    expect([error instanceof InputError, Object.keys(error.fieldErrors), server.requests]).toEqual([
      true,
      [field],
      [],
    ])
  })

  it.each([
    [200, { receipt_no: 'r' }, { receiptNo: 'r' }],
    [202, { job_id: 'j' }, { jobId: 'j' }],
    [204, undefined, undefined],
    [201, { receipt_no: 'r' }, { receiptNo: 'r' }],
  ])('reads a %i by its own schema', async (status, body, result) => {
    const { client } = await start((_, response) => reply(response, status, body))
    expect(await client.pay()).toEqual(result)
  })

  it("refuses a body of another status's kind", async () => {
    const { client } = await start((_, response) => reply(response, 202, { receipt_no: 'r' }))
    expect((await failureOf(client.pay())).written).toBeDefined()
  })

  it('gives a failure its declared body, renamed and without other keys', async () => {
    const { client } = await start((_, response) =>
      reply(response, 402, { decline_code: 'stolen', trace: 'x' }),
    )
    const error = await failureOf(client.pay())
    expect([error.status, error.body]).toEqual([402, { declineCode: 'stolen' }])
    expect([402, '4xx', undefined].map((key) => failedWith(error, api.pay, key))).toEqual([true, false, true])
    expect([failedWith(error, api.order), failedWith(null, api.pay)]).toEqual([false, false])
    expect(inspect(error)).not.toContain('declineCode')
  })

  it('keeps the failure where its body does not fit', async () => {
    const { client } = await start((_, response) => void response.writeHead(404).end('<html>'))
    const error = await failureOf(client.pay())
    expect([error instanceof NotFoundError, failedWith(error, api.pay)]).toEqual([true, false])
  })
})

describe('a gateway', () => {
  async function start(route: Route, options: Options<typeof api> = {}) {
    const server = await serve(route)
    const gateway = await startGateway(api, clientOf(api, server.url, { retry: false, ...options }))
    const order = (headers: object) =>
      fetch(`${gateway.url}/orders/1?$headers=${encodeURIComponent(JSON.stringify(headers))}`)
    return { server, order }
  }

  it.each(['x-api-key', 'authorization', 'x-version'])('refuses the header %s', async (name) => {
    const { server, order } = await start(() => ({}))
    expect([(await order({ 'x-tenant': 'a', [name]: 'b' })).status, server.requests]).toEqual([400, []])
  })

  it('keeps a header that the server has set', async () => {
    const { server, order } = await start(() => ({}), { headers: { 'x-tenant': 'own' } })
    await order({ 'x-tenant': 'other' })
    expect(server.requests[0].headers['x-tenant']).toBe('own')
  })

  it.each([401, 500])("keeps the body of a %i, which is about the server's own call", async (status) => {
    const server = await serve((_, response) => reply(response, status, { reason: 'key sk_1 is revoked' }))
    const error = await failureOf((await clientFor('through a gateway', api, server.url)).pay())
    expect([error instanceof HttpError, error.status, error.response.text()]).toEqual([
      true,
      502,
      expect.not.stringContaining('sk_1'),
    ])
  })
})
