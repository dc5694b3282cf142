import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ConflictError, defineApi, entity, resource } from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { reply, serve } from '../../support/server.ts'

const Note = entity({
  name: 'Note',
  fields: {
    id: z.coerce.bigint(),
    title: z.string(),
    hint: z.string().optional(),
    ref: z.coerce.bigint().optional(),
  },
  readonly: ['id'],
})
const notesWith = (options) =>
  defineApi({
    name: 'notes',
    resources: { notes: resource({ path: '/users/{userId}/notes', entity: Note, ...options }) },
  })
const params = { userId: 1 }

describe.each(WAYS)('%s', (way) => {
  test('a field that a replace cleared stays cleared after an empty answer', async () => {
    const server = await serve((_, response) => reply(response, 204))
    const client = await clientFor(way, notesWith({ only: ['replace'] }), server.url)
    const draft = client.notes.edit({ id: 7n, title: 'A', hint: 'old' }, { params })
    delete draft.values.hint
    await draft.save()
    draft.values.title = 'B'
    await draft.save()
    expect(server.requests.map(({ json }) => json)).toEqual([{ title: 'A' }, { title: 'B' }])
    expect(draft.saved).toEqual({ id: 7n, title: 'B' })
  })

  test('a bigint is written with all of its digits', async () => {
    const server = await serve((_, response) => reply(response, 204))
    const client = await clientFor(way, notesWith({}), server.url)
    const draft = client.notes.edit({ id: 7n, title: 'A' }, { params })
    draft.values.ref = 2n ** 60n + 1n
    expect(await draft.save()).toBe(true)
    expect(server.requests[0].text).toContain('1152921504606846977')
  })

  test('refresh asks the API, whatever is cached', async () => {
    const titles = ['Old', 'New']
    const server = await serve(() => ({ id: 7, title: titles.shift() }))
    const client = await clientFor(way, notesWith({ cache: { ttl: 60_000 } }), server.url)
    const draft = client.notes.edit(await client.notes.get(7n, { params }), { params })
    await draft.refresh()
    expect([draft.values.title, (await client.notes.get(7n, { params })).title]).toEqual(['New', 'New'])
  })

  test('refresh after a conflict gets past the cache', async () => {
    let etag = '"1"'
    const server = await serve(({ method, headers, json }, response) =>
      method === 'PATCH' && headers['if-match'] !== etag
        ? reply(response, 412, {})
        : reply(response, 200, { id: 7, title: 'A', ...json }, { etag }),
    )
    const client = await clientFor(way, notesWith({ cache: { ttl: 60_000 } }), server.url)
    const draft = client.notes.edit(await client.notes.get(7n, { params }), { params, ifMatch: true })
    etag = '"2"'
    draft.values.title = 'Mine'
    await expect(draft.save()).rejects.toThrow(ConflictError)
    await draft.refresh({ keepChanges: true })
    expect(await draft.save()).toBe(true)
  })
})
