import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, field, list, resource } from '../../src/index.ts'
import { connect } from '../support/blog.ts'

function apiOf(fields) {
  const Item = entity({ name: 'Item', fields: { id: z.number(), ...fields }, readonly: ['id'] })
  return defineApi({ name: 'shop', resources: { items: resource({ path: '/items', entity: Item }) } })
}

async function start(fields, stored: object) {
  const { client, server } = await connect(apiOf(fields), () => ({ id: 1, ...stored }))
  const sent = () => JSON.parse(server.requests.at(-1)!.text)
  return { items: client.items, item: await client.items.get(1), sent }
}

it('writes the id of a related item that was read whole', async () => {
  const idOf = z.union([z.number(), z.object({ id: z.number() }).transform(({ id }) => id)])
  const related = field(idOf, { encode: (id) => id })
  const { items, item, sent } = await start(
    { author: related, tags: list(related) },
    { author: { id: 7, name: 'Ann' }, tags: [{ id: 8, name: 'News' }] },
  )
  await items.replace(1, item)
  expect(sent()).toEqual({ author: 7, tags: [8] })
})

it('sends a value that an update sets, beside a list taken from the item', async () => {
  const { items, item, sent } = await start(
    { name: z.string(), kind: z.enum(['open', 'other']).catch('other'), tags: z.array(z.string()) },
    { name: 'Old', kind: 'hybrid', tags: ['a'] },
  )
  await items.update(1, { kind: 'other', tags: item.tags })
  expect(sent()).toEqual({ kind: 'other', tags: ['a'] })
  await items.update(1, { ...item, name: 'New' })
  expect(sent()).toEqual({ name: 'New', kind: 'hybrid', tags: ['a'] })
})

it('reads before an update with a copy only if a number can have another spelling', async () => {
  const encode = (euros: number) => Math.round(euros * 100)
  const update = async (cents: z.ZodNumber | z.ZodCoercedNumber, price: unknown) => {
    const fields = {
      name: z.string(),
      price: field(
        cents.transform((value) => value / 100),
        { encode },
      ),
    }
    const { client, server } = await connect(apiOf(fields), () => ({ id: 1, name: 'Old', price }))
    await client.items.update(1, { id: 1, name: 'New', price: 2.5 })
    return [server.requests.map(({ method }) => method), JSON.parse(server.requests.at(-1)!.text).price]
  }
  expect(await update(z.number(), 250)).toEqual([['PATCH'], 250])
  expect(await update(z.coerce.number(), '0250')).toEqual([['GET', 'PATCH'], '0250'])
})
