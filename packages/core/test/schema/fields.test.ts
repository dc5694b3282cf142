import { describe, expect, it } from 'vitest'
import { decimal } from '../../src/definition/decimal.ts'
import { createClient, defineApi, endpoint, entity, InputError, optional, resource } from '../../src/index.ts'
import { encodeWith } from '../../src/schema/encode.ts'
import { dateOnly, dateTime, unixTime } from '../../src/schema/fields/dates.ts'
import { file } from '../../src/schema/fields/file.ts'
import { int64 } from '../../src/schema/fields/int64.ts'
import { openEnum } from '../../src/schema/fields/open-enum.ts'
import { fakeBackend } from '../../src/testing.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'
import * as z from 'zod'

const read = (schema, value) => schema['~standard'].validate(value)

it.each([
  ['2024-05-01T12:00:00', undefined, '2024-05-01T12:00:00.000Z'],
  ['2024-05-01 12:00:00.123456+0200', undefined, '2024-05-01T10:00:00.123Z'],
  ['2024-05-01T12:00:00', 'Europe/Paris', '2024-05-01T10:00:00.000Z'],
  ['2024-01-01T12:00', 'America/New_York', '2024-01-01T17:00:00.000Z'],
  ['2024-10-27T02:30:00', 'Europe/Paris', '2024-10-27T00:30:00.000Z'],
  ['2024-05-01T12:00:00Z', 'Europe/Paris', '2024-05-01T12:00:00.000Z'],
])('reads %s in the zone %s', (text, zone, instant) => {
  expect(read(dateTime({ zone }), text).value.toISOString()).toBe(instant)
})

it('writes the repeated hour of a zone so that it reads back', () => {
  const late = new Date('2024-10-27T01:30:00Z')
  const paris = dateTime({ zone: 'Europe/Paris' })
  expect(read(paris, encodeWith(paris, late).value).value).toEqual(late)
})

it.each([
  [dateTime(), '2023-02-30T00:00:00Z'],
  [dateTime(), null],
  [dateOnly(), '2023-02-29'],
  [unixTime(), ''],
  [int64(), 2 ** 60],
  [int64(), '1.5'],
  [decimal(), '1,5'],
  [decimal(), ''],
  [openEnum(['a']), 1],
  [file(), 'text'],
])('refuses what is not a value of the field (%#)', (schema, value) => {
  expect(read(schema, value).issues).toHaveLength(1)
  expect(encodeWith(schema, value).issues).toHaveLength(1)
})

const bank = () =>
  defineApi({
    name: 'bank',
    resources: {
      bills: resource({
        path: '/bills',
        unwrap: 'data',
        entity: entity({
          fields: { id: int64(), total: decimal(), rate: z.number(), dueAt: dateTime() },
          naming: 'snake_case',
          readonly: ['id'],
        }),
        query: entity({
          fields: { paidSince: optional(unixTime()), least: optional(decimal({ as: 'number' })) },
          naming: 'snake_case',
        }),
      }),
    },
    endpoints: { sum: endpoint({ method: 'GET', path: '/sum', response: decimal() }) },
  })
const BILL = '{"id":9007199254740993,"total":1234567890.12345678,"rate":1.50,"due_at":"2024-05-01 12:00:00"}'

describe.each(WAYS)('%s', (way) => {
  async function start(options?) {
    const seen = []
    const server = await serve((request, response) => {
      seen.push(request)
      const isList = request.method === 'GET' && !request.url.startsWith('/bills/')
      response.setHeader('content-type', 'application/json')
      response.end(request.url === '/sum' ? '0.10' : `{"data":${isList ? `[${BILL}]` : BILL}}`)
    })
    return { seen, client: await clientFor(way, bank(), server.url, options) }
  }

  it('reads exact digits, from the cache too, and leaves other numbers be', async () => {
    const { client, seen } = await start({ cache: { ttl: 60_000 } })
    const bill = {
      id: 9007199254740993n,
      total: '1234567890.12345678',
      rate: 1.5,
      dueAt: new Date('2024-05-01T12:00:00Z'),
    }
    expect([await client.bills.get(1), await client.bills.get(1)]).toEqual([bill, bill])
    expect(seen).toHaveLength(1)
    expect((await client.bills.list()).items).toEqual([bill])
    expect(await client.sum()).toBe('0.10')
  })

  it("writes in the API's form, and what is untouched as it came", async () => {
    const { client, seen } = await start()
    const bill = await client.bills.get(1)
    await client.bills.update(1, { total: '99999999999999999.10' })
    expect(seen.at(-1).text).toBe('{"total":99999999999999999.10}')
    await client.bills.replace(bill.id, { ...bill, rate: 2 })
    expect(seen.at(-1).text).toBe('{"total":1234567890.12345678,"rate":2,"due_at":"2024-05-01 12:00:00"}')
  })

  it('encodes them in a query and in where', async () => {
    const { client, seen } = await start()
    await client.bills.list({
      query: { paidSince: new Date(5000), least: '1.5' },
      where: { total: '0.10', dueAt: new Date(0) },
    })
    expect(Object.fromEntries(new URL(seen[0].url, 'http://a').searchParams)).toEqual({
      paid_since: '5',
      least: '1.5',
      total: '0.10',
      due_at: '1970-01-01T00:00:00.000Z',
    })
    await expect(client.bills.list({ where: { total: 'much' } })).rejects.toThrow(InputError)
  })
})

it('makes them up in a fake backend', async () => {
  const fields = {
    id: int64({ as: 'text' }),
    createdAt: dateTime(),
    seenAt: unixTime(),
    day: dateOnly(),
    state: openEnum(['open']),
    total: decimal(),
  }
  const api = defineApi({
    name: 'a',
    resources: {
      rows: resource({ path: '/rows', entity: entity({ fields, readonly: Object.keys(fields) }) }),
    },
  })
  const client = createClient(api, { baseUrl: 'https://a.test', transport: fakeBackend(api, {}) })
  expect(await client.rows.create({})).toEqual({
    id: 1n,
    createdAt: expect.any(Date),
    seenAt: expect.any(Date),
    day: expect.any(String),
    state: 'open',
    total: '0',
  })
})
