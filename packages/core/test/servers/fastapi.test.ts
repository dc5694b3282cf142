import { describeWith, type PythonApp, startFastApi } from '@restwright/test-services'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { failedWith } from '../../src/client/failed-with.ts'
import { lazy } from '../../src/definition/lazy.ts'
import { record } from '../../src/definition/record.ts'
import { union } from '../../src/definition/union.ts'
import { defineApi, endpoint, entity, InputError, list, NotFoundError } from '../../src/index.ts'
import { dateTime } from '../../src/schema/fields/dates.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'

const naming = 'snake_case'
const Cat = entity({ name: 'Cat', fields: { kind: z.literal('cat'), livesLeft: z.int() }, naming })
const Dog = entity({ name: 'Dog', fields: { kind: z.literal('dog'), lastWalk: dateTime() }, naming })
const Pet = union([Cat, Dog], { discriminator: 'kind' })
const Pen = entity({
  name: 'Pen',
  fields: { penName: z.string(), petsByName: record(Pet), innerPens: list(lazy(() => Pen)) },
  naming,
})
const Note = z.object({ path: z.string(), text: z.string() })
const Seen = z.object({ seen: z.array(z.unknown()) })
const Missing = entity({ name: 'Missing', fields: { missingPath: z.string() }, naming })

const shelter = defineApi({
  name: 'shelter',
  endpoints: {
    pets: endpoint({ method: 'GET', path: '/pets', response: list(Pet) }),
    describePet: endpoint({
      method: 'POST',
      path: '/pets/describe',
      body: Pet,
      response: z.object({ text: z.string() }),
    }),
    addPen: endpoint({ method: 'POST', path: '/pens', body: Pen, response: Pen }),
    room: endpoint({
      method: 'GET',
      path: '/rooms/{number}/{isHeated}',
      params: { number: z.int(), isHeated: z.boolean() },
      headers: { 'X-Tenant': z.string(), 'x-floor': z.int().optional() },
      response: Seen,
      errors: { 422: z.object({ detail: z.array(z.object({ loc: z.array(z.string()) })) }) },
    }),
    visits: endpoint({
      method: 'GET',
      path: '/visits/{since}',
      params: { since: dateTime() },
      query: entity({ fields: { until: dateTime() } }),
      headers: { 'x-as-of': dateTime() },
      response: Seen,
    }),
    keys: endpoint({ method: 'GET', path: '/notes/admin/keys' }),
    note: endpoint({
      method: 'GET',
      path: '/notes/{+path}',
      response: Note,
      errors: { 404: entity({ fields: { detail: Missing } }) },
    }),
    writeNote: endpoint({
      method: 'PUT',
      path: '/notes/{+path}',
      body: z.object({ text: z.string() }),
      response: { 200: entity({ fields: { textBefore: z.string() }, naming }), 201: Note, 204: undefined },
    }),
  },
})
const cat = { kind: 'cat', livesLeft: 9 }
const dog = { kind: 'dog', lastWalk: new Date('2024-07-01T12:30:00.250Z') }
const failure = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  )

describeWith('fastapi', 'a definition written for FastAPI', () => {
  let fastApi: PythonApp
  beforeAll(async () => {
    fastApi = await startFastApi(new URL('shelter.py', import.meta.url))
  }, 60_000)
  afterAll(() => fastApi.stop())

  describe.each(WAYS)('%s', (way) => {
    const connect = (options = {}) => clientFor(way, shelter, fastApi.url, options)

    it("reads each member of a union, and a time with no zone as UTC whatever the machine's", async () => {
      vi.stubEnv('TZ', 'Asia/Tokyo')
      onTestFinished(() => void vi.unstubAllEnvs())
      expect(await (await connect()).pets()).toEqual([cat, dog])
    })

    it('writes each member of a union, and names the field of the one that was meant', async () => {
      const { describePet } = await connect()
      expect(await describePet({ body: cat })).toEqual({ text: '9 lives' })
      expect(await describePet({ body: dog })).toEqual({ text: 'walked at 1719837000' })
      const error = await failure(describePet({ body: { kind: 'cat', livesLeft: 'many' } }))
      expect(Object.keys(error.fieldErrors)).toEqual(['livesLeft'])
    })

    it("renames a tree at every depth, and never a map's keys", async () => {
      const inner = { penName: 'c', petsByName: { oldRex: dog, tom_two: cat }, innerPens: [] }
      const body = {
        penName: 'a',
        petsByName: {},
        innerPens: [{ penName: 'b', petsByName: {}, innerPens: [inner] }],
      }
      expect(await (await connect()).addPen({ body })).toEqual(body)
    })

    it('sends typed path and header parameters, and refuses wrong ones', async () => {
      const { room } = await connect()
      const params = { number: 7, isHeated: 'false' }
      const headers = { 'X-Tenant': 'north', 'x-floor': 2 }
      expect(await room({ params, headers })).toEqual({ seen: [7, false, 'north', 2] })
      expect(await failure(room({ params }))).toBeInstanceOf(InputError)
      expect(await failure(room({ params: { ...params, number: 1.5 }, headers }))).toBeInstanceOf(InputError)
      const error = await failure(room({ params: { ...params, number: 100 }, headers }))
      expect(failedWith(error, shelter.room, 422) && error.body).toEqual({
        detail: [{ loc: ['path', 'number'] }],
      })
    })

    it('sends a time in a path, a query and a header', async () => {
      const at = dog.lastWalk
      const { seen } = await (
        await connect()
      ).visits({
        params: { since: at.toISOString() },
        query: { until: at },
        headers: { 'x-as-of': at.toISOString() },
      })
      expect(seen).toEqual([1719837000.25, 1719837000.25, 1719837000.25])
    })

    it('keeps the slashes of a path, and reads each status by its own schema', async () => {
      const { note, writeNote } = await connect({ cache: { ttl: 60_000 } })
      const path = `${way}/é 100%/a?b#c.txt`
      const write = (text) => writeNote({ params: { path }, body: { text } })
      const error = await failure(note({ params: { path } }))
      expect(failedWith(error, shelter.note, 404) && error.body).toEqual({ detail: { missingPath: path } })
      expect(await write('one')).toEqual({ path, text: 'one' })
      expect(await note({ params: { path } })).toEqual({ path, text: 'one' })
      expect(await write('one')).toBeUndefined()
      expect(await write('two')).toEqual({ textBefore: 'one' })
      expect(await note({ params: { path } })).toEqual({ path, text: 'two' })
      expect(await failure(note({ params: { path: 'a/../../pets' } }))).toBeInstanceOf(InputError)
    })
  })

  it('keeps a path with slashes from an operation that the gateway does not expose', async () => {
    const { note } = await clientFor(
      'through a gateway',
      shelter,
      fastApi.url,
      {},
      { expose: { note: true } },
    )
    expect(await failure(note({ params: { path: 'admin/keys' } }))).toBeInstanceOf(NotFoundError)
  })
})
