import { describe, expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import { arrayOf, imported, integer, objectOf, reads, ref, text, typeErrors, writes } from './support.ts'

const echo = (schema: object, schemas: object = {}) => ({
  paths: { '/things': { post: writes(schema, schema, { operationId: 'echo' }) } },
  components: { schemas },
})

const pet = (kind: string, more: object) => ({
  allOf: [ref('Pet'), objectOf({ kind: { const: kind }, ...more })],
})
const SCHEMAS = {
  Pet: objectOf(
    { kind: text, pet_name: text },
    { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
  ),
  Cat: pet('cat', { lives_left: integer }),
  Dog: pet('dog', { is_good: { type: 'boolean' } }),
  Folder: objectOf({ sub_folders: arrayOf(ref('Folder')) }),
  MaybeUser: objectOf({ user_name: text }, { nullable: true }),
  Unused: objectOf({ a: text }),
}

const CASES: [string, object, unknown, unknown][] = [
  [
    'names that collide',
    objectOf({ '+1': integer, '-1': integer, a_b: text, aB: text }),
    { '+1': 1, '-1': 2, a_b: 'x', aB: 'y' },
    { plus1: 1, minus1: 2, aB2: 'x', aB: 'y' },
  ],
  [
    'digits and dots',
    objectOf({ line_1: text, 'app.io/name': text, URL: text }),
    { line_1: 'a', 'app.io/name': 'b', URL: 'c' },
    { line1: 'a', appIoName: 'b', url: 'c' },
  ],
  [
    'reserved names',
    objectOf({ constructor: text, class: text, $ref: text, 名前: text }),
    { constructor: 'a', class: 'b', $ref: 'c', 名前: 'd' },
    { constructorValue: 'a', class: 'b', ref: 'c', 名前: 'd' },
  ],
  [
    'dates and numbers',
    objectOf({
      at: { ...text, format: 'date-time' },
      on: { ...text, format: 'date' },
      t: { ...integer, format: 'unix-time' },
      n: { ...integer, format: 'int64' },
      sum: { ...text, format: 'decimal' },
    }),
    { at: '2026-03-01T10:00:00.000Z', on: '2026-03-01', t: 60, n: 5, sum: '1.50' },
    { at: new Date('2026-03-01T10:00Z'), on: '2026-03-01', t: new Date(60_000), n: 5n, sum: '1.50' },
  ],
  [
    'inheritance with a discriminator',
    arrayOf(ref('Pet')),
    [{ kind: 'dog', pet_name: 'Rex', is_good: true }],
    [{ kind: 'dog', petName: 'Rex', isGood: true }],
  ],
  ['recursion', ref('Folder'), { sub_folders: [{ sub_folders: [] }] }, { subFolders: [{ subFolders: [] }] }],
  [
    'a map',
    { type: 'object', additionalProperties: ref('Folder') },
    { my_docs: { sub_folders: [] } },
    { my_docs: { subFolders: [] } },
  ],
  [
    'declared and free keys',
    objectOf({ a_b: text }, { additionalProperties: true }),
    { a_b: 'x', c_d: 1 },
    { aB: 'x', c_d: 1 },
  ],
  [
    'each spelling of null',
    objectOf({
      a: ref('MaybeUser'),
      b: { type: ['string', 'null'] },
      c: { anyOf: [ref('Folder'), { type: 'null' }] },
      d: { allOf: [ref('Folder')], nullable: true },
      e: { ...integer, 'x-nullable': true },
    }),
    { a: null, b: null, c: null, d: null, e: null },
    { a: null, b: null, c: null, d: null, e: null },
  ],
  [
    'alternatives that only require keys',
    { properties: { a_b: text, c: text }, oneOf: [{ required: ['a_b'] }, { required: ['c'] }] },
    { a_b: 'x' },
    { aB: 'x' },
  ],
  [
    'keys beside alternatives',
    objectOf({ own_key: text }, { oneOf: [objectOf({ a: text }), objectOf({ b: integer })] }),
    { own_key: 'x', b: 1 },
    { ownKey: 'x', b: 1 },
  ],
]

describe.each(CASES)('%s', (_, schema, wire, app) => {
  it('is read and written back as the API spells it, with no drift', async () => {
    const { client, requests } = await imported(echo(schema, SCHEMAS), { strict: true }, () => wire)
    expect(await client.things.echo({ body: app })).toEqual(app)
    expect(JSON.parse(requests[0].text)).toEqual(wire)
  })
})

it('compiles them all, with the types that they read and write', async () => {
  const all = objectOf({
    ...Object.fromEntries(CASES.map(([, schema], index) => [`case_${index}`, schema])),
    id: { ...integer, readOnly: true },
    pin: { ...text, writeOnly: true },
  })
  const { dir, files } = await imported(echo(ref('All'), { ...SCHEMAS, All: all }))
  const usage = `import { type AllInput, createApiClient } from './index.js'
    export const client = createApiClient({ baseUrl: '' })
    declare const body: AllInput
    export const all = await client.things.echo({ body })
    export const values: [Date, bigint, number, string] = [all.case3.at, all.case3.n, all.id, body.pin]
    export const lives = all.case4.map((pet) => (pet.kind === 'cat' ? pet.livesLeft : 0))
    // @ts-expect-error write-only
    all.pin
    // @ts-expect-error read-only
    body.id
    // @ts-expect-error it may be null
    all.case8.a.userName`
  expect(await typeErrors(dir, usage)).toBe('')
  expect(files.get('schemas.ts')).not.toContain('Unused')
})

it('lets a read drift and an enum grow, unless it is strict, and sends no default', async () => {
  const schema = { properties: { state: { enum: ['open', 'closed'], default: 'open' }, count: integer } }
  const loose = await imported(echo(ref('Thing'), { Thing: schema }), {}, () => ({
    state: 'merged',
    count: 'many',
  }))
  const drifts: string[] = []
  loose.client.$on('drift', ({ issues }: any) => drifts.push(...issues.map(({ path }: any) => path.join())))
  expect([await loose.client.things.echo({ body: {} }), drifts, loose.requests[0].text]).toEqual([
    { state: 'merged', count: 'many' },
    ['count'],
    '{}',
  ])
  const strict = await imported(echo(ref('Thing'), { Thing: schema }), { strict: true }, () => ({
    state: 'merged',
  }))
  await expect(strict.client.things.echo({ body: {} })).rejects.toMatchObject({ code: 'SCHEMA' })
})

it("keeps the API's names under naming: 'keep'", async () => {
  const wire = { a_b: 'x', 'c.d': 'y' }
  const { client, requests } = await imported(
    echo(objectOf({ a_b: text, 'c.d': text })),
    { naming: 'keep' },
    () => wire,
  )
  expect([await client.things.echo({ body: wire }), JSON.parse(requests[0].text)]).toEqual([wire, wire])
})

it('makes unknown what it cannot type, and says so', async () => {
  const schemas = {
    Loop: { oneOf: [ref('Loop'), text] },
    Self: { allOf: [ref('Self'), objectOf({ a: text })] },
  }
  const schema = objectOf({
    a: ref('Gone'),
    b: { type: 'money' },
    c: ref('Loop'),
    d: { ...text, pattern: '(?P<x>a)' },
    e: ref('Self'),
  })
  const { report, dir } = await imported(echo(schema, schemas))
  expect(report.losses.map(({ message }) => message)).toEqual([
    expect.stringContaining('points to nothing'),
    expect.stringContaining('"money"'),
    expect.stringContaining('pattern'),
    expect.stringContaining('its own alternatives'),
  ])
  expect(await typeErrors(dir)).toBe('')
})

it('ends on unions that multiply, and on a long chain of references', () => {
  const wide = { oneOf: Array.from({ length: 20 }, (_, index) => objectOf({ [`k${index}`]: text })) }
  const chain = Object.fromEntries(
    Array.from({ length: 5000 }, (_, index) => [
      `S${index}`,
      objectOf({ next: ref(`S${(index + 1) % 5000}`) }),
    ]),
  )
  const { report, counts } = generate(
    echo(objectOf({ a: ref('S0'), b: { allOf: Array.from({ length: 8 }, () => ({ ...wide })) } }), chain),
  )
  expect([counts.schemas < 5010, report.losses[0]?.message]).toEqual([
    true,
    expect.stringContaining('too many combinations'),
  ])
})

it('keeps text from a description as text', async () => {
  const evil = '*/ globalThis.escaped = 1; /* \'"`${(globalThis.escaped = 1)}\\\n\u2028// @ts-nocheck'
  const schema = objectOf(
    {
      [evil]: { enum: [evil, 'b'], description: evil, default: evil },
      ['__proto__']: { ...text, pattern: `a/;globalThis.escaped=1;/` },
    },
    { description: evil },
  )
  const parameters = [
    { name: evil, in: 'query', description: evil },
    { name: evil, in: 'header' },
  ]
  const { dir, files, module } = await imported({
    info: { title: evil },
    servers: [{ url: `https://a.test/${evil}` }],
    tags: [{ name: '../../up', description: evil }],
    paths: {
      [`/a/${evil}/:b/../{x y}`]: {
        get: reads(ref(encodeURIComponent(evil.replaceAll('/', '~1'))), {
          tags: ['../../up'],
          operationId: evil,
          summary: evil,
          parameters,
        }),
      },
    },
    components: {
      schemas: { [evil]: schema },
      securitySchemes: { [evil]: { type: 'apiKey', in: 'query', name: evil, description: evil } },
    },
  })
  const [operation] = module.api.$api.operations.values()
  expect(
    Object.values(
      (
        await operation.response['~standard'].validate({
          [evil]: evil,
          ['__proto__']: 'a/;globalThis.escaped=1;/',
        })
      ).value,
    ),
  ).toContain(evil)
  expect([[...files.keys()].toSorted(), 'escaped' in globalThis, await typeErrors(dir)]).toEqual([
    ['index.ts', 'schemas.ts', 'up.ts'],
    false,
    '',
  ])
})
