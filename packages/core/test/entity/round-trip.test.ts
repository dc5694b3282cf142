import fc from 'fast-check'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { encodeWith } from '../../src/schema/encode.ts'
import {
  createGatewayClient,
  defineApi,
  entity,
  field,
  list,
  nullable,
  optional,
  resource,
} from '../../src/index.ts'

const Line = entity({
  name: 'Line',
  fields: { itemName: z.string(), unitCount: z.number() },
  naming: 'kebab-case',
})
const Order = entity({
  name: 'Order',
  fields: {
    id: z.number(),
    noteText: z.string().nullish(),
    content: z.string(),
    placedAt: z.coerce.date(),
    dueOn: field(
      z.iso.date().transform((day) => new Date(day)),
      { encode: (date) => date.toISOString().slice(0, 10) },
    ),
    paidAt: nullable(
      field(
        z.int().transform((seconds) => new Date(seconds * 1000)),
        { encode: (date) => date.getTime() / 1000 },
      ),
    ),
    price: field(
      z.int().transform((cents) => cents / 100),
      { encode: (euros) => Math.round(euros * 100) },
    ),
    serial: field(z.string().transform(BigInt), { encode: String }),
    lines: list(Line),
    mainLine: optional(nullable(Line)),
    extraData: z.record(z.string(), z.unknown()),
  },
  naming: 'snake_case',
  keys: { content: 'body.html' },
  readonly: ['id'],
  computed: { size: (order) => order.lines.length },
})

const date = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
const line = fc.record({ 'item-name': fc.string({ unit: 'grapheme' }), 'unit-count': fc.integer() })
const writable = fc
  .tuple(
    fc.record({
      body: fc.record({ html: fc.string() }),
      placed_at: date.map((value) => value.toISOString()),
      due_on: date.map((value) => value.toISOString().slice(0, 10)),
      paid_at: fc.option(fc.integer()),
      price: fc.integer(),
      serial: fc.bigInt().map(String),
      lines: fc.array(line),
      extra_data: fc.dictionary(
        fc.constantFrom('camelCase', 'snake_case', 'a.b', ''),
        fc.jsonValue({ maxDepth: 2 }),
      ),
    }),
    fc.record({ note_text: fc.option(fc.string()), main_line: fc.option(line) }, { requiredKeys: [] }),
  )
  .map(([required, others]) => ({ ...required, ...others }))

async function decode(payload: object) {
  const result = await Order['~standard'].validate({ ...payload, id: 1, undeclared: true })
  if (result.issues) throw new Error(JSON.stringify(result.issues))
  return result.value
}

it.each(['create', 'update'] as const)('loses no writable field between a read and a %s', async (mode) => {
  const property = fc.asyncProperty(writable, async (payload) => {
    expect(await encodeWith(Order, await decode(payload), { mode, defaults: true })).toEqual({
      value: payload,
    })
  })
  await fc.assert(property, { seed: 4, numRuns: 200 })
})

it("turns one entity into another by a draft's changes, and finds none between equals", async () => {
  const api = defineApi({ name: 'shop', resources: { orders: resource({ path: '/orders', entity: Order }) } })
  const { orders } = createGatewayClient(api, { url: '/unused' })
  const property = fc.asyncProperty(writable, writable, async (first, second) => {
    const [before, after] = [await decode(first), await decode(second)]
    const draft = orders.edit(before)
    draft.values = await decode(first)
    expect(draft.changes()).toEqual({})
    draft.values = after
    expect({ ...before, ...draft.changes(), size: after.size }).toEqual(after)
  })
  await fc.assert(property, { seed: 4, numRuns: 100 })
})
