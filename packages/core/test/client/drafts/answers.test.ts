import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { rebaseDraft } from '../../../src/client/drafts/draft.ts'
import { belongsTo } from '../../../src/client/relations/define.ts'
import { carryEtag } from '../../../src/call/item-facts.ts'
import {
  ConflictError,
  createGatewayClient,
  defineApi,
  entity,
  resource,
  SchemaError,
  ServerError,
} from '../../../src/index.ts'
import { connect, type Options } from '../../support/blog.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { gate, reply, type Route, serve } from '../../support/server.ts'

const Room = entity({
  name: 'Room',
  fields: {
    id: z.number(),
    roomName: z.string(),
    least: z.number(),
    most: z.number(),
    pin: z.string().optional(),
  },
  naming: 'snake_case',
  readonly: ['id'],
  writeOnly: ['pin'],
  check: ({ least, most }) => (least! > most! ? { most: 'is too low' } : undefined),
})
const api = defineApi({
  name: 'hotel',
  resources: {
    rooms: resource({ path: '/rooms', entity: Room }),
    guarded: resource({ path: '/guarded', entity: Room, conditionalSaves: true, cache: { ttl: 60_000 } }),
    nested: resource({ path: '/floors/{floor}/rooms', entity: Room }),
  },
  relations: { guarded: { twin: belongsTo('rooms', 'least') } },
})
const values = { roomName: 'A', least: 1, most: 2 }
const room = { id: 1, ...values }
const stored = { id: 1, room_name: 'A', least: 1, most: 2 }

/** Keeps one room, and honours If-Match. */
function versioned(status = 200): Route {
  let [current, version] = [stored, 1]
  return ({ method, headers, json }, response) => {
    if ((headers['if-match'] ?? `"${version}"`) !== `"${version}"`) return reply(response, 412)
    if (method !== 'GET') [current, version] = [{ ...current, ...json }, version + 1]
    if (method !== 'GET' && status === 204) return reply(response, 204)
    return reply(response, 200, current, { etag: `"${version}"` })
  }
}

describe.each(WAYS)('a draft, %s', (way) => {
  async function start(route: Route, options: Options<typeof api> = {}) {
    const server = await serve(route)
    const client = await clientFor(way, api, server.url, { retry: false, ...options })
    const ifMatches = () =>
      server.requests.filter(({ method }) => method !== 'GET').map(({ headers }) => headers['if-match'])
    return { server, client, ifMatches }
  }

  it.each([
    [{ errors: { room_name: ['is taken'] } }, { roomName: ['is taken'] }],
    [undefined, { $root: ['the values were refused'] }],
  ])('is false on a 422 with %j, whatever mapError makes of it', async (body, errors) => {
    const { client } = await start((_, response) => reply(response, 422, body), {
      mapError: () => new Error('own'),
    })
    const draft = client.rooms.draft(values)
    expect([await draft.save(), draft.errors, draft.isNew]).toEqual([false, errors, true])
  })

  it('throws on another failure, which a save that waited for the create shares', async () => {
    const { client, server } = await start((_, response) => reply(response, 500))
    const draft = client.rooms.draft(values)
    const failed = { status: 'rejected', reason: expect.any(ServerError) }
    expect(await Promise.allSettled([draft.save(), draft.save()])).toEqual([failed, failed])
    expect(server.requests).toHaveLength(1)
  })

  it('checks a rule against the fields that did not change too', async () => {
    const draft = (await start(() => stored)).client.rooms.edit(room)
    draft.values.least = 5
    expect([await draft.save(), draft.errors]).toEqual([false, { most: ['is too low'] }])
  })

  it('keeps edits that are made during a save, even one back to the old value', async () => {
    const [arrived, answer] = [gate(), gate()]
    const { client, server } = await start(async ({ json }) => {
      arrived.open()
      await answer.opened
      return { ...stored, ...json }
    })
    const draft = client.rooms.edit(room)
    draft.values.roomName = 'B'
    const saving = draft.save()
    draft.values.most = 7
    await arrived.opened
    draft.values.roomName = 'A'
    rebaseDraft(draft, { ...room, least: 0 })
    answer.open()
    await saving
    expect(server.requests[0].json).toEqual({ room_name: 'B' })
    expect(draft.changes()).toEqual({ roomName: 'A', most: 7 })
    await draft.save()
    expect(draft.values.least).toBe(1)
  })

  it('takes a 204 as agreement, and forgets a write-only value', async () => {
    const { client, server } = await start((_, response) => reply(response, 204))
    const draft = client.nested.edit(room, { params: { floor: 3 } })
    Object.assign(draft.values, { roomName: 'B', pin: '1234' })
    expect([await draft.save(), draft.isDirty, draft.values]).toEqual([
      true,
      false,
      { ...room, roomName: 'B' },
    ])
    expect(server.lines()).toEqual(['PATCH /floors/3/rooms/1'])
    expect(server.requests[0].json.pin).toBe('1234')
  })

  it.each([200, 403])(
    'finds the id in the Location of an empty create, when the read gives %i',
    async (status) => {
      const { client, server } = await start(({ method }, response) =>
        method === 'POST'
          ? reply(response, 201, undefined, { location: '/v1/rooms/8/?x=1' })
          : reply(response, status, { ...stored, id: 8 }),
      )
      const draft = client.rooms.draft(values)
      expect([await draft.save(), draft.values]).toEqual([true, { ...values, id: 8 }])
      expect(server.lines()).toEqual(['POST /rooms', 'GET /rooms/8'])
      expect(await client.rooms.upsert(values)).toEqual({ ...values, id: 8 })
    },
  )

  it.each([{}, { location: '/jobs/5' }])('never creates twice where %j tells no id', async (headers) => {
    const { client, server } = await start((_, response) => reply(response, 204, undefined, headers))
    const draft = client.rooms.draft(values)
    expect([await draft.save(), await draft.save()]).toEqual([true, true])
    draft.values.most = 3
    await expect(draft.save()).rejects.toThrow('did not tell its id')
    expect(server.lines()).toEqual(['POST /rooms'])
  })

  it.each([200, 204])(
    'sends the latest ETag when writes answer %i, and recovers from a conflict',
    async (status) => {
      const { client, ifMatches } = await start(versioned(status))
      const draft = client.rooms.edit(await client.rooms.get(1), { ifMatch: true })
      for (const most of [3, 4]) {
        draft.values.most = most
        await draft.save()
      }
      await client.rooms.update(1, { roomName: 'Theirs' })
      draft.values.most = 5
      await expect(draft.save()).rejects.toThrow(ConflictError)
      await draft.refresh({ keepChanges: true })
      await draft.save()
      expect(draft.values).toEqual({ ...room, roomName: 'Theirs', most: 5 })
      await draft.delete()
      expect(ifMatches()).toEqual(['"1"', '"2"', undefined, '"3"', '"4"', '"5"'])
    },
  )

  it('sends If-Match only where the draft or the resource asks, also after a cached read', async () => {
    const { client, ifMatches } = await start(versioned())
    await client.guarded.get(1)
    await client.guarded.edit(await client.guarded.get(1)).delete()
    await client.guarded.edit(await client.guarded.get(1), { ifMatch: false }).delete()
    await client.rooms.edit(await client.rooms.get(1)).delete()
    expect(ifMatches()).toEqual(['"1"', undefined, undefined])
  })

  it('keeps the ETag of a read with an include, and never sends the relation', async () => {
    const { client, server, ifMatches } = await start(versioned())
    const read = await client.guarded.get(1, { include: ['twin'] })
    const draft = client.guarded.edit(read)
    draft.values.most = 9
    await draft.save()
    expect([read.twin, server.requests.at(-1)!.json, ifMatches()]).toEqual([room, { most: 9 }, ['"1"']])
  })

  it("moves onto a copy of a newer read with that read's ETag, and keeps its edits", async () => {
    const { client, ifMatches } = await start(versioned())
    const draft = client.rooms.edit(await client.rooms.get(1), { ifMatch: true })
    draft.values.most = 9
    const newer = await client.rooms.update(1, { roomName: 'B' })
    const shared = { ...newer }
    carryEtag(newer, shared)
    rebaseDraft(draft, shared)
    expect([draft.values.roomName, draft.changes()]).toEqual(['B', { most: 9 }])
    await draft.save()
    expect(ifMatches()).toEqual([undefined, '"2"'])
  })
})

it("never takes a gateway's own ETag for that of the API", async () => {
  const gateway = await serve((_, response) => reply(response, 200, room, { etag: '"express"' }))
  const client = createGatewayClient(api, { url: gateway.url })
  await client.rooms.edit(await client.rooms.get(1), { ifMatch: 'weak' }).delete()
  expect(gateway.lines()).toEqual(['GET /rooms/1', 'DELETE /rooms/1'])
})

it('does not create again after an answer that does not fit', async () => {
  const { client, server } = await connect(api, () => ({ ok: true }))
  const draft = client.rooms.draft(values)
  await expect(draft.save()).rejects.toThrow(SchemaError)
  await expect(draft.save()).rejects.toThrow('did not tell its id')
  expect(server.requests).toHaveLength(1)
})
