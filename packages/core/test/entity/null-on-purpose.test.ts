import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, SchemaError, resource } from '../../src/index.ts'
import { connect } from '../support/blog.ts'

function apiOf(fields) {
  const Item = entity({ name: 'Item', fields: { id: z.number(), ...fields }, readonly: ['id'] })
  return defineApi({ name: 'shop', resources: { items: resource({ path: '/items', entity: Item }) } })
}

async function read(schema, value: unknown = null) {
  const { client } = await connect(apiOf({ value: schema }), () => ({ id: 1, value }))
  return client.items.get(1)
}

const orZero = z.coerce
  .number()
  .nullable()
  .transform((n) => n ?? 0)

it.each([
  ['nullable', orZero],
  [
    'nullish',
    z.coerce
      .number()
      .nullish()
      .transform((n) => n ?? 0),
  ],
  ['preprocess', z.preprocess((n) => n ?? 0, z.coerce.number())],
  ['default', z.coerce.number().default(0)],
  ['catch', z.coerce.number().catch(0)],
])('reads null as the 0 that %s asks for', async (_name, schema) => {
  expect(await read(schema)).toEqual({ id: 1, value: 0 })
})

it('does so inside a list of objects', async () => {
  expect(await read(z.array(z.object({ n: orZero })), [{ n: null }])).toEqual({ id: 1, value: [{ n: 0 }] })
})

it('refuses 1970 as text, and beside a null that is meant', async () => {
  await expect(read(z.coerce.date().transform((at) => at.toISOString()))).rejects.toThrow(SchemaError)
  const both = z.object({
    at: z.coerce.date(),
    n: z
      .number()
      .nullable()
      .transform((n) => n ?? 0),
  })
  await expect(read(both, { at: null, n: null })).rejects.toThrow(SchemaError)
})
