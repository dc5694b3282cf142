import { expect, it } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { entity, list } from '../../src/index.ts'

const SCHEMAS = {
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  mini: mini.string(),
  short: z.string().max(1),
  trimmed: z.string().trim(),
  email: z.email(),
  whole: z.int(),
  refined: z.boolean().refine(Boolean),
  coerced: z.coerce.string(),
}
const VALUES = ['', ' a ', 'a@example.com', 1, 1.5, Number.NaN, Infinity, true, false, 1n]

it.each(Object.entries(SCHEMAS))('reads a %s field as its schema does', async (_, schema) => {
  const Item = entity({ name: 'Item', fields: { value: schema } })
  for (const value of VALUES) {
    const own: any = await schema['~standard'].validate(value)
    const read: any = await Item['~standard'].validate({ value })
    expect([value, Boolean(read.issues), read.value?.value]).toEqual([
      value,
      Boolean(own.issues),
      own.issues ? undefined : own.value,
    ])
  }
})

it('checks each item of a list once, in order, around one that fails or waits', async () => {
  const seen: number[] = []
  const validate = (value: any) => {
    seen.push(value)
    return value === 2
      ? Promise.resolve({ value: 20 })
      : value < 0
        ? { issues: [{ message: 'no' }] }
        : { value }
  }
  const items = list({ '~standard': { version: 1, vendor: 'test', validate } })['~standard']
  expect(await items.validate([1, 2, 3])).toEqual({ value: [1, 20, 3] })
  expect((await items.validate([1, -1, 3, -2])).issues!.map(({ path }) => path)).toEqual([[1], [3]])
  expect(seen).toEqual([1, 2, 3, 1, -1, 3, -2])
})
