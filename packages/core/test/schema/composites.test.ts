import { describe, expect, it, vi } from 'vitest'
import { extend, omit, partial, pick } from '../../src/definition/derive.ts'
import { lazy } from '../../src/definition/lazy.ts'
import { record } from '../../src/definition/record.ts'
import { union } from '../../src/definition/union.ts'
import {
  createClient,
  defineApi,
  DefinitionError,
  endpoint,
  entity,
  InputError,
  list,
  optional,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { encodeWith } from '../../src/schema/encode.ts'
import { dateTime } from '../../src/schema/fields/dates.ts'
import { openEnum } from '../../src/schema/fields/open-enum.ts'
import { createMock, fakeBackend } from '../../src/testing.ts'
import { xml } from '../../src/xml.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { reply, serve } from '../support/server.ts'
import * as z from 'zod'

const read = (schema, value) => schema['~standard'].validate(value)
const baseUrl = 'https://a.test'
const Base = entity({
  fields: { id: z.number(), petName: z.string() },
  naming: 'snake_case',
  readonly: ['id'],
})
const Cat = extend(Base, { name: 'Cat', fields: { petKind: z.literal('cat'), livesLeft: z.number() } })
const Dog = extend(Base, {
  name: 'Dog',
  fields: { petKind: z.literal('dog'), walkedAt: dateTime() },
  computed: { barks: () => true },
})
const Pet = union([Cat, lazy(() => Dog)], { discriminator: 'petKind', unknown: 'pass' })
const Home = entity({ fields: { id: z.number(), street: z.string(), pets: list(Pet) }, readonly: ['id'] })
const api = defineApi({
  name: 'zoo',
  resources: {
    pets: resource({ path: '/pets', entity: Pet }),
    homes: resource({ path: '/homes', entity: lazy(() => Home), only: ['get', 'create', 'replace'] }),
  },
})
const cat = { id: 1, pet_name: 'Tom', pet_kind: 'cat', lives_left: 9 }
const parrot = { id: 3, pet_kind: 'parrot', chip_secret: 's3' }
const ask = (response, body, options = {}) => {
  const transport = createMock()
  transport.on('GET /it').reply(body)
  const one = defineApi({
    name: 'a',
    endpoints: { it: endpoint({ method: 'GET', path: '/it', response, ...options }) },
  })
  return createClient(one, { baseUrl, transport }).it()
}

describe('union', () => {
  it('names the nearest member only', () => {
    for (const schema of [Pet, union([Dog, Cat])])
      expect(read(schema, { ...cat, lives_left: 'x' }).issues).toMatchObject([
        { entity: 'Cat', path: ['livesLeft'] },
      ])
    expect(read(union([Cat, Dog], { discriminator: 'petKind' }), parrot).issues).toMatchObject([
      { path: ['petKind'] },
    ])
  })

  it('prefers the member that drops no keys, both ways', () => {
    const loose = union([z.string(), z.object({ id: z.number() }), Base, Cat])
    const { value } = read(loose, cat)
    expect(value).toEqual({ id: 1, petName: 'Tom', petKind: 'cat', livesLeft: 9 })
    expect(encodeWith(loose, { ...value }).value).toEqual({ pet_name: 'Tom', pet_kind: 'cat', lives_left: 9 })
  })

  it('takes an open enum as a discriminator for its listed values first', () => {
    const [A, B] = ['a', 'b'].map((tag) =>
      entity({ fields: { tag: openEnum([tag]) }, computed: { member: () => tag } }),
    )
    expect(read(union([A, B], { discriminator: 'tag' }), { tag: 'b' }).value.member).toBe('b')
  })

  it('refuses an update that its members would write differently', () => {
    const other = extend(Dog, { keys: { petName: 'name' } })
    const schema = union([Cat, other], { discriminator: 'petKind' })
    const writing = { mode: 'update', defaults: true }
    expect(encodeWith(schema, { petName: 'R' }, writing).issues).toMatchObject([{ path: ['petKind'] }])
    expect(encodeWith(schema, { petName: 'R', petKind: 'dog' }, writing).value).toEqual({
      name: 'R',
      pet_kind: 'dog',
    })
  })

  it('reads each level of a recursive one once', () => {
    const seen = vi.fn(() => true)
    const next = optional(lazy(() => Tree))
    const Tree = union([
      entity({ fields: { a: z.number().refine(seen), next } }),
      entity({ fields: { b: z.number(), next } }),
    ])
    const tree = Array.from({ length: 18 }).reduce((inner) => ({ a: 1, next: inner }), undefined)
    expect(read(Tree, tree).value).toEqual(tree)
    expect(seen).toHaveBeenCalledTimes(18)
  })

  it('lets a drifted member through without its undeclared keys', async () => {
    const pets = await ask(record(Pet), { a_b: { ...cat, lives_left: 'x', secret: 1 } }, { drift: 'report' })
    expect(pets).toEqual({ a_b: { id: 1, petName: 'Tom', petKind: 'cat', livesLeft: 'x' } })
  })

  it('is read from XML', async () => {
    const body =
      '<pets><pet><id>1</id><pet_name>7</pet_name><pet_kind>cat</pet_kind><lives_left>9</lives_left></pet></pets>'
    expect(await ask(list(Pet), body, { responseFormat: xml })).toEqual([
      { id: 1, petName: '7', petKind: 'cat', livesLeft: 9 },
    ])
  })

  it('is a resource in a fake backend and a mock', async () => {
    const transport = fakeBackend(api, { pets: [{ petName: 'Tom', petKind: 'cat', livesLeft: 9 }] })
    const client = createClient(api, { baseUrl, transport })
    const dog = await client.pets.create({ petName: 'Rex', petKind: 'dog', walkedAt: new Date(0) })
    expect(dog).toEqual({ id: 2, petName: 'Rex', petKind: 'dog', walkedAt: new Date(0), barks: true })
    const draft = client.pets.edit(await client.pets.get(1))
    draft.values.livesLeft = 8
    expect(await draft.save()).toBe(true)
    expect((await client.pets.list({ where: { livesLeft: 8, petKind: 'cat' } })).items).toMatchObject([
      { id: 1 },
    ])
    const mock = createMock()
    mock.on(api.pets.get).reply(dog)
    expect(await createClient(api, { baseUrl, transport: mock }).pets.get(2)).toEqual(dog)
  })

  it.each(WAYS)('hides an unknown member, and sends it back whole, %s', async (way) => {
    const sent = []
    const server = await serve(({ method, json }, response) => {
      if (method !== 'GET') sent.push(json)
      reply(response, 200, { id: 1, street: 'A', pets: [cat, parrot] })
    })
    const client = await clientFor(way, api, server.url)
    const home = await client.homes.get(1)
    expect(home.pets[1]).toEqual({ id: 3, petKind: 'parrot' })
    const draft = client.homes.edit(home)
    draft.values.pets.shift()
    await draft.save()
    expect(sent).toEqual([{ street: 'A', pets: [parrot] }])
    await expect(
      client.homes.create({ street: 'B', pets: home.pets.map((pet) => ({ ...pet })) }),
    ).rejects.toThrow(InputError)
    expect(sent).toHaveLength(1)
  })
})

describe('lazy', () => {
  const Node = entity({ fields: { id: optional(z.number()), kids: list(lazy(() => Node)) } })
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ kids: [inner] }), { kids: [] })

  it('builds nothing until it is used', () => {
    const make = vi.fn(() => Base)
    const Late = lazy(make)
    const Holder = entity({
      fields: {
        a: optional(list(Late)),
        b: optional(record(Late)),
        c: optional(union([Late], { discriminator: 'id' })),
      },
    })
    endpoint({ method: 'POST', path: '/', body: Late, response: list(Late) })
    const More = extend(Late, { fields: { age: z.number() } })
    expect(read(Holder, {}).value).toEqual({})
    expect(make).not.toHaveBeenCalled()
    expect(read(More, { ...cat, age: 2 }).value).toEqual({ id: 1, petName: 'Tom', age: 2 })
  })

  it('refuses what is too deep, whatever the drift setting', async () => {
    expect(await ask(Node, nested(100))).toEqual(nested(100))
    await expect(ask(Node, nested(101), { drift: 'report' })).rejects.toThrow(SchemaError)
  })

  it('refuses a cycle in a write and in a draft', async () => {
    const nodes = defineApi({ name: 'a', resources: { nodes: resource({ path: '/nodes', entity: Node }) } })
    const client = createClient(nodes, { baseUrl, transport: createMock() })
    const cycle = { kids: [] }
    cycle.kids.push(cycle, cycle)
    await expect(client.nodes.create(cycle)).rejects.toThrow('holds itself')
    await expect(client.nodes.replace(1, cycle)).rejects.toThrow(InputError)
    expect(await client.nodes.draft(cycle).save()).toBe(false)
  })

  it('ends on a list of itself, and refuses a schema that is only itself', async () => {
    const Lists = lazy(() => list(Lists))
    expect(await ask(Lists, [[], [[]]])).toEqual([[], [[]]])
    const Self = lazy(() => optional(Self))
    expect(() => read(Self, 1)).toThrow(DefinitionError)
  })
})

describe('free keys and derived entities', () => {
  const Open = extend(Base, { rest: z.string() })

  it('keeps __proto__ as data', () => {
    const { value } = read(record(Base), JSON.parse('{"__proto__":{"id":1,"pet_name":"a"}}'))
    expect(Object.entries(value)).toEqual([['__proto__', { id: 1, petName: 'a' }]])
  })

  it('lets no free key pose as a field, or an omitted field return as one', () => {
    expect(encodeWith(Open, { petName: 'a', pet_name: 'b' }).issues).toMatchObject([{ path: ['pet_name'] }])
    expect(read(omit(Open, ['petName']), { id: 1, pet_name: 'a', other_key: 'b' }).value).toEqual({
      id: 1,
      other_key: 'b',
    })
  })

  it('keeps keys and options', () => {
    const Kebab = extend(Base, { naming: 'kebab-case', fields: { id: z.string(), newKey: z.string() } })
    expect(encodeWith(Kebab, { id: 'x', petName: 'a', newKey: 'b' }).value).toEqual({
      pet_name: 'a',
      'new-key': 'b',
    })
    expect(read(pick(Cat, ['livesLeft']), cat).value).toEqual({ livesLeft: 9 })
    expect(encodeWith(partial(Cat), { id: 1, livesLeft: 1 }).value).toEqual({ lives_left: 1 })
    expect(read(entity({ fields: {} }), cat).value).toEqual({})
    expect(() => pick(Cat, ['nope'])).toThrow('"nope" is not a field')
  })
})
