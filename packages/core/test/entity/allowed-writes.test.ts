import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, resource } from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { reply } from '../support/server.ts'

function apiOf(fields) {
  const Item = entity({ name: 'Item', fields: { id: z.number(), ...fields }, readonly: ['id'] })
  return defineApi({ name: 'shop', resources: { items: resource({ path: '/items', entity: Item }) } })
}

it.each([
  [
    ' ',
    z
      .string()
      .min(1)
      .transform((text) => text.trim()),
  ],
  [0.3, z.number().positive().transform(Math.round)],
])('sends %j, which is tidied to below its own limit', async (value, schema) => {
  const { client, server } = await connect(apiOf({ value: schema }), (_, response) => reply(response, 204))
  await client.items.update(1, { value })
  expect(JSON.parse(server.requests[0]!.text)).toEqual({ value })
})

it('writes to an API that does not implement the read', async () => {
  const { client, server } = await connect(
    apiOf({ dates: z.array(z.coerce.date()) }),
    ({ method }, response) => (method === 'GET' ? reply(response, 501) : { id: 1, dates: [] }),
  )
  await client.items.upsert({ id: 1, dates: [new Date(0)] })
  expect(server.requests.at(-1)!.method).toBe('PATCH')
})
