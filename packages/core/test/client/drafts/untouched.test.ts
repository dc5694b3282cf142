import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, InputError, list, resource, ServerError } from '../../../src/index.ts'
import { connect } from '../../support/blog.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { reply, serve } from '../../support/server.ts'

function calendar(undeclared?: 'keep') {
  const Slot = entity({
    name: 'Slot',
    fields: { id: z.number(), roomName: z.string(), endsAt: z.coerce.date() },
    naming: 'snake_case',
    undeclared,
  })
  const Meeting = entity({
    name: 'Meeting',
    fields: {
      id: z.number(),
      name: z.string(),
      startsAt: z.coerce.date(),
      fee: z.coerce.number(),
      kind: z.enum(['open', 'other']).catch('other'),
      place: z.object({ city: z.string(), since: z.coerce.date() }),
      html: z.string(),
      slots: list(Slot),
    },
    naming: 'snake_case',
    keys: { html: 'body.html' },
    readonly: ['id'],
    undeclared,
  })
  return defineApi({
    name: 'calendar',
    resources: {
      put: resource({ path: '/meetings', entity: Meeting, only: ['list', 'get', 'replace'] }),
      patch: resource({ path: '/meetings', entity: Meeting }),
      blind: resource({ path: '/meetings', entity: Meeting, only: ['list', 'replace'] }),
    },
  })
}

const slot = (id: number) => ({ id, room_name: `R${id}`, ends_at: `2026-03-0${id}T11:00:00` })
const declared = {
  name: 'Old',
  starts_at: '2026-03-01T10:00:00',
  fee: '12.50',
  kind: 'hybrid',
  place: { city: 'Kyoto', since: '2020-01-01' },
  body: { html: '<p>' },
  slots: [slot(1), slot(2)],
}
const hidden = {
  ...declared,
  watchers: ['ann'],
  place: { ...declared.place, zip: '600' },
  body: { html: '<p>', text: 'p' },
  slots: declared.slots.map((one) => ({ ...one, pin: one.id })),
}

async function start(way: (typeof WAYS)[number], stored: object, undeclared?: 'keep') {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  const server = await serve(({ url }) =>
    url === '/meetings' ? [{ id: 1, ...stored }] : { id: 1, ...stored },
  )
  const api = calendar(undeclared)
  const resources = { put: ['list', 'get', 'replace'], patch: ['update'] }
  const client = await clientFor(way, api, server.url, { retry: false }, { expose: resources })
  return { server, client, sent: () => server.requests.findLast(({ method }) => method !== 'GET')!.json }
}

describe.each(WAYS)('a save, %s', (way) => {
  it.each(['get', 'list', 'copy'])('sends what was not touched as it came, after a %s', async (read) => {
    const { client, sent } = await start(way, declared)
    const item = read === 'list' ? (await client.put.all())[0]! : await client.put.get(1)
    const draft = client.put.edit(read === 'copy' ? structuredClone(item) : item)
    draft.values.name = 'New'
    expect([await draft.save(), sent()]).toEqual([true, { ...declared, name: 'New' }])
  })

  it('does so for a replace with a spread entity, and encodes what did change', async () => {
    const { client, sent } = await start(way, declared)
    const item = await client.put.get(1)
    await client.put.replace(1, { ...item, fee: 3, place: { ...item.place, city: 'Nara' } })
    expect(sent()).toEqual({ ...declared, fee: 3, place: { city: 'Nara', since: '2020-01-01' } })
  })

  it('does so inside a list that an update sends whole', async () => {
    const { client, sent } = await start(way, declared)
    const draft = client.patch.edit(await client.put.get(1))
    draft.values.slots.shift()
    draft.values.slots[0]!.roomName = 'Hall'
    await draft.save()
    expect(sent()).toEqual({ slots: [{ ...slot(2), room_name: 'Hall' }] })
  })

  it("keeps undeclared keys at every depth under 'keep', and shows none of them", async () => {
    const { client, sent } = await start(way, hidden, 'keep')
    const item = await client.put.get(1)
    expect(JSON.stringify(item)).not.toMatch(/watchers|zip|text|pin/)
    const draft = client.put.edit(item)
    draft.values.place.city = 'Nara'
    draft.values.slots.reverse()
    await draft.save()
    expect(sent()).toEqual({
      ...hidden,
      place: { ...hidden.place, city: 'Nara' },
      slots: hidden.slots.toReversed(),
    })
  })

  it('drops undeclared keys of an entity by default', async () => {
    const { client, sent } = await start(way, { ...declared, watchers: ['ann'] })
    await client.put.replace(1, await client.put.get(1))
    expect(sent()).toEqual(declared)
  })
})

it('makes no further read for an item that this client has read', async () => {
  const { client, server } = await start('directly', declared)
  const draft = client.put.edit(await client.put.get(1))
  draft.values.name = 'New'
  await draft.save()
  expect(server.lines()).toEqual(['GET /meetings/1', 'PUT /meetings/1'])
})

it("never takes another item's hidden values along with a copied Date", async () => {
  const { client, sent } = await start('directly', hidden, 'keep')
  const [item] = await client.blind.all()
  await client.blind.replace(1, { ...item! })
  expect(sent()).toEqual(hidden)
  await expect(client.blind.replace(2, { ...item! })).rejects.toThrow(InputError)
})

it.each([
  [500, ['GET /meetings/1']],
  [404, ['GET /meetings/1', 'PUT /meetings/1']],
])(
  "writes under 'keep' only if the first read's %i shows that there is nothing to keep",
  async (status, lines) => {
    const { client, server } = await connect(
      calendar('keep'),
      ({ method }, response) => reply(response, method === 'GET' ? status : 204),
      { retry: false },
    )
    const place = { city: 'A', since: new Date(0) }
    const values = {
      name: 'A',
      startsAt: new Date(0),
      fee: 1,
      kind: 'open' as const,
      place,
      html: '',
      slots: [],
    }
    const failure = await client.put.replace(1, values).catch((error: unknown) => error)
    expect([failure instanceof ServerError, server.lines()]).toEqual([status === 500, lines])
  },
)
