import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, resource } from '../../../src/index.ts'
import { rebaseDraft } from '../../../src/client/drafts/draft.ts'
import { clientOf } from '../../support/blog.ts'
import { reply, serve } from '../../support/server.ts'

const fields = { id: z.number(), title: z.string(), text: z.string() }
const notes = defineApi({
  name: 'notes',
  resources: {
    notes: resource({
      path: '/notes',
      entity: entity({
        name: 'Note',
        fields: { ...fields, colour: z.string().optional() },
        readonly: ['id'],
      }),
      only: ['list', 'get', 'replace'],
      routes: { list: { response: entity({ name: 'Excerpt', fields }) } },
    }),
  },
})

async function start() {
  const state = { note: { id: 1, title: 'One', text: 'The whole text', colour: 'red' } }
  const server = await serve(({ method, url, json }, response) => {
    if (method === 'PUT') state.note = { id: 1, ...json }
    reply(response, 200, url === '/notes' ? [{ ...state.note, text: 'The…' }] : state.note)
  })
  const client = clientOf(notes, server.url).notes
  return { state, client, draft: client.edit(await client.firstOrFail()) }
}

it("does not write a summary's shortened text back", async () => {
  const { state, draft } = await start()
  draft.values.title = 'New'
  await draft.save()
  expect(state.note).toEqual({ id: 1, title: 'New', text: 'The whole text', colour: 'red' })
})

it('reads the whole item again once a refetched summary has taken its place', async () => {
  const { state, client, draft } = await start()
  await draft.refresh()
  rebaseDraft(draft, await client.firstOrFail())
  draft.values.title = 'New'
  await draft.save()
  expect(state.note).toEqual({ id: 1, title: 'New', text: 'The whole text', colour: 'red' })
})
