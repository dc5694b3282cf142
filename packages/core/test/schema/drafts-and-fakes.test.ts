import { expect, it } from 'vitest'
import { decimal } from '../../src/definition/decimal.ts'
import { extend } from '../../src/definition/derive.ts'
import { union } from '../../src/definition/union.ts'
import { createClient, defineApi, entity, optional, resource } from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import * as z from 'zod'

const Base = entity({
  fields: { id: z.number(), fullName: z.string() },
  naming: 'snake_case',
  readonly: ['id'],
})
const A = extend(Base, { fields: { kind: z.literal('a') } })
const B = extend(Base, { fields: { kind: z.literal('b') }, keys: { fullName: 'label' } })
const api = defineApi({
  name: 'a',
  resources: {
    open: resource({ path: '/open', entity: extend(Base, { rest: z.string() }) }),
    mixed: resource({ path: '/mixed', entity: union([A, B], { discriminator: 'kind' }) }),
    bills: resource({
      path: '/bills',
      entity: extend(Base, { fields: { total: decimal({ as: 'number' }) } }),
      query: entity({ fields: { total: optional(decimal({ as: 'number' })) } }),
    }),
  },
})
const start = (seed) => createClient(api, { baseUrl: 'https://a.test', transport: fakeBackend(api, seed) })

it('saves the free keys of a draft', async () => {
  const { open } = start({ open: [{ fullName: 'Ann', old_key: 'x' }] })
  const draft = open.edit(await open.get(1))
  draft.values.new_key = 'y'
  expect(await draft.save()).toBe(true)
  expect(await open.get(1)).toEqual({ id: 1, fullName: 'Ann', old_key: 'x', new_key: 'y' })
})

it("saves a draft of a union with its own member's keys", async () => {
  const { mixed } = start({ mixed: [{ kind: 'b', fullName: 'Ann' }] })
  const draft = mixed.edit(await mixed.get(1))
  draft.values.fullName = 'Bea'
  expect(await draft.save()).toBe(true)
  expect(await mixed.get(1)).toEqual({ id: 1, kind: 'b', fullName: 'Bea' })
})

it('keeps the digits of a decimal in a fake backend and in a query', async () => {
  const { bills } = start({ bills: [{ fullName: 'Ann', total: '9.50' }] })
  expect((await bills.create({ fullName: 'Bea', total: '1234567890.12345678' })).total).toBe(
    '1234567890.12345678',
  )
  expect((await bills.list({ query: { total: '9.50' } })).items).toMatchObject([{ total: '9.50' }])
})
