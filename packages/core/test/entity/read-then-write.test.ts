import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as z3 from 'zod/v3'
import {
  dateTime,
  decimal,
  defineApi,
  entity,
  int64,
  list,
  nullable,
  record,
  resource,
  union,
  unixTime,
} from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

/** Each call makes a definition that has read nothing, as another process would have. */
const define = (fields, options = {}) =>
  defineApi({
    name: 'post',
    resources: {
      places: resource({
        path: '/places',
        entity: entity({ fields: { id: z.number(), ...fields }, naming: 'snake_case', ...options }),
      }),
    },
  }) as any

async function apiWith(item: { text: string }) {
  return serve((_, response) => response.setHeader('content-type', 'application/json').end(item.text))
}

const json = (arbitrary) => arbitrary.map((value) => JSON.stringify(value))
const padded = json(fc.nat(99_999).map((zip) => String(zip).padStart(5, '0')))
const numberOrText = (digits) => fc.oneof(digits, json(digits))
const time = json(fc.stringMatching(/^2024-05-1\dT1\d:00:00(\.\d{6})?(Z|\+02:00)?$/))

// Each case is a maker of a schema, and the JSON texts that match it.
const LEAVES = [
  [() => z.string(), json(fc.string())],
  [() => z.coerce.number(), padded],
  [() => z3.coerce.number(), padded],
  [() => z.string().trim(), json(fc.stringMatching(/^ ?[a-c]* ?$/))],
  [() => v.pipe(v.string(), v.toLowerCase()), json(fc.stringMatching(/^[a-cA-C]*$/))],
  [() => type('string.trim'), json(fc.stringMatching(/^ ?[a-c]* ?$/))],
  [
    () => z.object({ a: z.number() }),
    json(fc.record({ a: fc.nat(), b: fc.nat() }, { noNullPrototype: true })),
  ],
  [() => dateTime(), time],
  [() => unixTime(), numberOrText(fc.nat().map(String))],
  [() => int64(), numberOrText(fc.bigInt({ min: 0n, max: 2n ** 63n }).map(String))],
  [() => decimal(), numberOrText(fc.stringMatching(/^[1-9]\d{0,19}\.\d{2}$/))],
  [() => union([dateTime(), unixTime()]), fc.oneof(time, fc.nat().map(String))],
]
const BRANCHES = [
  (inner) => inner,
  ([make, texts]) => [
    () => list(make()),
    fc.array(texts, { maxLength: 3 }).map((items) => `[${items.join()}]`),
  ],
  ([make, texts]) => [() => nullable(make()), fc.option(texts, { nil: 'null' })],
  ([make, texts]) => [() => record(make()), texts.map((text) => `{"someKey":${text}}`)],
  ([make, texts]) => [
    () => entity({ fields: { innerValue: make() }, naming: 'kebab-case' }),
    texts.map((text) => `{"inner-value":${text}}`),
  ],
]
const samples = fc
  .tuple(fc.constantFrom(...LEAVES), fc.constantFrom(...BRANCHES), fc.constantFrom(...BRANCHES))
  .map(([leaf, inner, outer]) => outer(inner(leaf)))
  .chain(([make, texts]) => fc.record({ make: fc.constant(make), text: texts }))

describe.each(WAYS)('%s', (way) => {
  it('writes an unchanged item back as it came, from a process that has read nothing', async () => {
    const item = { text: '' }
    const server = await apiWith(item)
    const property = fc.asyncProperty(
      samples,
      fc.constantFrom('replace', 'update'),
      async (sample, write) => {
        item.text = `{"id":1,"some_value":${String(sample.text)}}`
        const connect = () => clientFor(way, define({ someValue: sample.make() }), server.url)
        const read = await (await connect()).places.get(1)
        await (await connect()).places[write](1, structuredClone(read))
        expect(server.requests.at(-1).text).toBe(item.text)
      },
    )
    await fc.assert(property, { seed: 21, numRuns: 120 })
  })

  it('keeps the leading zero of a coerced number when another field changes', async () => {
    const server = await apiWith({ text: '{"id":1,"zip":"01234","name":"a"}' })
    const api = define({ zip: z.coerce.number(), name: z.string() }, { readonly: ['id'] })
    const client = await clientFor(way, api, server.url)
    await client.places.replace(1, { id: 1, zip: 1234, name: 'b' })
    expect(server.requests.at(-1).text).toBe('{"zip":"01234","name":"b"}')
  })

  it('creates with the same bytes before and after a read', async () => {
    const server = await apiWith({ text: '{"id":1,"views":"7","price":1.5,"a.b":1}' })
    const fields = { views: int64(), price: decimal(), x: z.number() }
    const client = await clientFor(way, define(fields, { readonly: ['id'], keys: { x: 'a.b' } }), server.url)
    await client.places.create({ views: 8n, price: '2.5', x: 2 })
    await client.places.create({ views: 8n, price: '2.5', x: 2 })
    expect(server.requests.map(({ text }) => text)).toEqual(
      Array(2).fill('{"views":8,"price":"2.5","a":{"b":2}}'),
    )
  })

  it('writes without a read where no schema changes a value', async () => {
    const server = await apiWith({ text: '{"id":1,"tags":["a"],"note":null,"size":1}' })
    const fields = { tags: z.array(z.string().min(1)), note: v.nullable(v.string()), size: type('number') }
    const client = await clientFor(way, define(fields), server.url)
    await client.places.replace(1, { id: 1, tags: ['b'], note: 'x', size: 2 })
    expect(server.lines()).toEqual(['PUT /places/1'])
  })
})
