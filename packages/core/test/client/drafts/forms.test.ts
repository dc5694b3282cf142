import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, field, file, optional, resource } from '../../../src/index.ts'
import { clientOf } from '../../support/blog.ts'
import { serve } from '../../support/server.ts'

const Customer = entity({
  name: 'Customer',
  fields: {
    id: z.number(),
    tags: z.array(z.string()),
    metadata: z.record(z.string(), z.string()),
    locales: field(z.array(z.string()).nullable(), { encode: (list) => (list.length > 0 ? list : null) }),
  },
  readonly: ['id'],
})
const customer = { id: 1, tags: ['a'], metadata: { a: 'b' }, locales: ['en'] }

async function start(bodyFormat) {
  const api = defineApi({
    name: 'pay',
    resources: { customers: resource({ path: '/customers', entity: Customer, bodyFormat }) },
  })
  const server = await serve(() => customer)
  return { server, customers: clientOf(api, server.url).customers }
}

it.each(['form', 'multipart'])('does not pass off an emptied field as saved by a %s', async (format) => {
  const { customers, server } = await start(format)
  const draft = customers.edit(customer)
  Object.assign(draft.values, { tags: [], metadata: {} })
  expect(await draft.save()).toBe(false)
  const messages = ['cannot be emptied, as a form has no way to say so']
  expect(draft.errors).toEqual({ tags: messages, metadata: messages })
  expect(server.requests).toEqual([])
})

it.each([
  ['json', { tags: [] }, '{"tags":[]}'],
  ['form', { locales: [] }, 'locales='],
])('empties a field where %s can spell it', async (format, values, sent) => {
  const { customers, server } = await start(format)
  const draft = customers.edit(customer)
  Object.assign(draft.values, values)
  expect(await draft.save()).toBe(true)
  expect(server.requests[0].text).toBe(sent)
})

it('creates with empty fields, which lose nothing by being left out', async () => {
  const { customers } = await start('form')
  expect(await customers.draft({ tags: [], metadata: {}, locales: ['en'] }).save()).toBe(true)
})

it('fails the save of an emptied list only where a file makes the body multipart', async () => {
  const Photo = entity({ fields: { id: z.number(), tags: z.array(z.string()), image: optional(file()) } })
  const api = defineApi({
    name: 'album',
    resources: { photos: resource({ path: '/photos', entity: Photo, bodyFormat: 'auto' }) },
  })
  const server = await serve(() => ({ id: 1, tags: [] }))
  const draft = clientOf(api, server.url).photos.edit({ id: 1, tags: ['a'] })
  Object.assign(draft.values, { tags: [], image: new File(['a'], 'a.png') })
  expect([await draft.save(), Object.keys(draft.errors)]).toEqual([false, ['tags']])
  delete draft.values.image
  expect([await draft.save(), server.requests.map(({ text }) => text)]).toEqual([true, ['{"tags":[]}']])
})
