import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, resource } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { reply, serve } from '../support/server.ts'

const headers = { 'x-as-of': z.date() }
const api = defineApi({
  name: 'archive',
  resources: {
    notes: resource({
      path: '/notes',
      entity: entity({ name: 'Note', fields: { id: z.number() } }),
      headers,
    }),
  },
  endpoints: { stats: endpoint({ method: 'GET', path: '/stats', headers }) },
})

it.each(WAYS)('sends a Date in a declared header as ISO text, %s', async (way) => {
  const seen = []
  const server = await serve((request, response) => {
    seen.push(request.headers['x-as-of'])
    reply(response, 200, { id: 1 })
  })
  const client = await clientFor(way, api, server.url)
  const at = '2024-07-01T12:30:00.250Z'
  await client.stats({ headers: { 'x-as-of': new Date(at) } })
  await client.notes.get(1, { headers: { 'x-as-of': new Date(at) } })
  expect(seen).toEqual([at, at])
})
