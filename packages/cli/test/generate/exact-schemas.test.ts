import { describe, expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import { parse } from '../../src/load/parse.ts'
import { arrayOf, imported, integer, objectOf, ref, text, typeErrors, writes } from './support.ts'

const echoing = (schema: object, schemas: object = {}) => ({
  paths: { '/echo': { post: writes(schema, schema, { operationId: 'send' }) } },
  components: { schemas },
})

/** Reads a value, and writes what was read. */
async function expectRoundTrip(schema: object, wire: unknown, given: unknown, schemas?: object) {
  const { client, requests, dir } = await imported(echoing(schema, schemas), {}, () => wire)
  const drift: unknown[] = []
  client.$on('drift', (event) => drift.push(event))
  const read = await client.echo.send({ body: given })
  await client.echo.send({ body: read })
  expect([read, drift]).toEqual([given, []])
  expect(requests.map((request) => JSON.parse(request.text))).toEqual([wire, wire])
  return dir
}

it('keeps the keys of every member of an anyOf that a value matches', async () => {
  const anyOf = [
    objectOf({ email_address: text, meta: objectOf({ a: text }) }),
    objectOf({ phone_number: text, meta: objectOf({ b: text }) }),
  ]
  const meta = { a: 'a', b: 'b' }
  const wire = { email_address: 'e', phone_number: 'p', meta }
  const dir = await expectRoundTrip({ anyOf }, wire, { emailAddress: 'e', phoneNumber: 'p', meta })
  const usage = `import { createApiClient } from './index.js'
    await createApiClient({ baseUrl: '' }).echo.send({ body: { emailAddress: '', phoneNumber: '', meta: { a: '', b: '' } } })`
  expect(await typeErrors(dir, usage)).toBe('')
})

it.each([
  ['in place', objectOf({ a: text }), objectOf({ b: text })],
  ['by reference', ref('A'), ref('B')],
])('merges the nested objects of allOf members that declare them %s', async (_, first, second) => {
  const schemas = { A: objectOf({ a: text }), B: objectOf({ b: text }) }
  const allOf = [first, second].map((own) => objectOf({ spec: objectOf({ inner: own }), top: own }))
  const value = { spec: { inner: { a: 'a', b: 'b' } }, top: { a: 'a', b: 'b' } }
  await expectRoundTrip({ allOf }, value, value, schemas)
})

describe('keeps the keys of both A and B', () => {
  const both = { a: 'a', b: 'b' }
  const nested = (inner: object, levels: number, wrap): object =>
    levels === 0 ? inner : wrap({ m: nested(inner, levels - 1, wrap) })
  const schemas = {
    A: objectOf({ a: text }),
    B: objectOf({ b: text }),
    BOrC: { oneOf: [ref('B'), objectOf({ c: text })] },
    MapOfA: { type: 'object', additionalProperties: ref('A') },
    MapOfB: { type: 'object', additionalProperties: ref('B') },
    DeepA: nested(ref('A'), 7, objectOf),
    DeepB: nested(ref('B'), 7, objectOf),
  }

  it.each([
    ['a nullable object', { anyOf: [ref('A'), { type: 'null' }] }, ref('B'), both],
    ['an object and a union', ref('A'), ref('BOrC'), both],
    ['a union and an object', ref('BOrC'), ref('A'), both],
    ['maps', ref('MapOfA'), ref('MapOfB'), { key: both }],
    ['deep objects', ref('DeepA'), ref('DeepB'), nested(both, 7, (own) => own)],
  ])('where allOf joins %s', async (_, first, second, m) => {
    await expectRoundTrip({ allOf: [objectOf({ m: first }), objectOf({ m: second })] }, { m }, { m }, schemas)
  })

  it('in an anyOf of lists', async () => {
    await expectRoundTrip({ anyOf: [arrayOf(ref('A')), arrayOf(ref('B'))] }, [both], [both], schemas)
  })

  it('where a member of an anyOf adds to a key beside it', async () => {
    const schema = objectOf({ m: ref('A') }, { anyOf: [objectOf({ m: ref('B') }), objectOf({ c: text })] })
    await expectRoundTrip(schema, { m: both }, { m: both }, schemas)
  })
})

it('keeps text that an int64 beside it would read as a number', async () => {
  const int64 = { type: 'integer', format: 'int64' }
  const inner = { oneOf: [objectOf({ code: int64 }), objectOf({ code: text })] }
  const value = { id: '42', inner: { code: '0042' } }
  await expectRoundTrip(objectOf({ id: { anyOf: [int64, text] }, inner }), value, value)
})

it('merges two recursive schemas', async () => {
  const node = (key: string, name: string) => objectOf({ [key]: text, next: ref(name) }, { required: [key] })
  const value = { a: '1', b: '1', next: { a: '2', b: '2', next: { a: '3', b: '3' } } }
  await expectRoundTrip({ allOf: [ref('A'), ref('B')] }, value, value, {
    A: node('a', 'A'),
    B: node('b', 'B'),
  })
})

describe('a discriminator without a mapping', () => {
  const discriminator = { propertyName: 'type' }
  const values = { NumberSetting: { type: 'integer', format: 'int64' }, TextSetting: text }
  const members = (make) => Object.fromEntries(Object.entries(values).map(([name, own]) => [name, make(own)]))
  const listed = {
    ...members((value) => objectOf({ type: text, value })),
    Setting: { oneOf: Object.keys(values).map(ref), discriminator },
  }
  const inherited = {
    ...members((value) => ({ allOf: [ref('Setting'), objectOf({ value })] })),
    Setting: objectOf({ type: text }, { discriminator }),
  }

  it.each([listed, inherited])("picks the member by its schema's name (%#)", async (schemas) => {
    const value = { type: 'TextSetting', value: '0042' }
    expect(await typeErrors(await expectRoundTrip(ref('Setting'), value, value, schemas))).toBe('')
  })

  it.each([
    ['declares the key', { ...listed.Setting, ...objectOf({ type: text }) }, (value) => objectOf({ value })],
    [
      'is in an allOf',
      { allOf: [listed.Setting, objectOf({ note: text }, { required: [] })] },
      (value) => objectOf({ type: text, value }),
    ],
  ])('picks it where the union %s', async (_, schema, make) => {
    const value = { type: 'TextSetting', value: '42' }
    expect(await typeErrors(await expectRoundTrip(schema, value, value, members(make)))).toBe('')
  })

  it('picks it by a name with a space', async () => {
    const schemas = {
      'A number': objectOf({ type: text, value: values.NumberSetting }),
      'A text': objectOf({ type: text, value: text }),
    }
    const value = { type: 'A text', value: '42' }
    await expectRoundTrip(
      { oneOf: [ref('A%20number'), ref('A%20text')], discriminator },
      value,
      value,
      schemas,
    )
  })

  it('still reads a value whose discriminator is no name', async () => {
    const value = { type: 'text', value: 'abc' }
    await expectRoundTrip(ref('Setting'), value, value, listed)
  })
})

it.each([
  ['^.{1,2}$', '😀😀', '😀😀😀'],
  ['^\\\\.$', '\\😀', '\\😀😀'],
  ['^[^\\_]{2}$', '😀😀', '😀'],
  ['^[\\w-.]\\S\\:{$', '-😀:{', '-😀😀:{'],
])('matches the pattern %s against code points', async (pattern, valid, invalid) => {
  const { client } = await imported(echoing(objectOf({ icon: { ...text, pattern } })))
  await client.echo.send({ body: { icon: valid } })
  await expect(client.echo.send({ body: { icon: invalid } })).rejects.toThrow('icon')
})

it.each(['', 'loose: {\n}\n'])('keeps the text of an enum of strings in YAML (%#)', async (more) => {
  const yaml = `${more}a: { type: string, enum: [1.0, 1.10, 01, True, 1e3, x, null] }\nb: { type: number, enum: [1.10] }`
  expect(await parse(yaml, 'api.yaml')).toMatchObject({
    a: { enum: ['1.0', '1.10', '01', 'True', '1e3', 'x', null] },
    b: { enum: [1.1] },
  })
})

it('keeps the text of other values and of names in YAML', async () => {
  const yaml = `
text: { type: string }
a: { type: string, const: 1.10 }
b: { allOf: [{ type: string }, { enum: [1.0] }] }
c: { type: string, oneOf: [{ const: 01 }] }
d: { $ref: '#/text', enum: [1.0] }
e: { required: [1.10], properties: { 1.10: { type: string, enum: [2.0] }, +1: { const: 1.0 } } }
f: { mapping: { 1.0: A } }`
  expect(await parse(yaml, 'api.yaml')).toEqual({
    text,
    a: { ...text, const: '1.10' },
    b: { allOf: [text, { enum: ['1.0'] }] },
    c: { ...text, oneOf: [{ const: '01' }] },
    d: { $ref: '#/text', enum: ['1.0'] },
    e: { required: ['1.10'], properties: { '1.10': { ...text, enum: ['2.0'] }, '+1': { const: 1 } } },
    f: { mapping: { '1.0': 'A' } },
  })
})

it('compiles properties that are named like numbers', async () => {
  const fields = { '1.8.0': text, 200: text, 404: { ...text, readOnly: true } }
  const value = { '1.8.0': 'a', 200: 'b' }
  const schemas = { Versions: objectOf(fields, { required: [] }) }
  const inline = objectOf({ ...fields, nested: ref('Versions') }, { required: [] })
  expect(await typeErrors(await expectRoundTrip(inline, value, value, schemas))).toBe('')
})

it.each([8080, 'http'])('writes the int-or-string %s back as it came', async (port) => {
  await expectRoundTrip(objectOf({ port: { ...text, format: 'int-or-string' } }), { port }, { port })
})

describe('the size of the output grows with the description', () => {
  const range = (length: number) => Array.from({ length }, (_, index) => index)
  const sizeOf = (description) => [...generate(description).files.values()].join('').length
  const choices = (count: number) => ({
    allOf: range(count).map((index) => ({
      oneOf: [objectOf({ [`a${index}`]: text }), objectOf({ [`b${index}`]: integer })],
    })),
  })
  const levels = (count: number, make) =>
    echoing(
      ref(`A${count}`),
      Object.fromEntries(
        range(count + 1).flatMap((level) =>
          ['A', 'B'].map((name) => [
            name + level,
            level === 0 ? objectOf({ [name]: text }) : make(ref(`A${level - 1}`), ref(`B${level - 1}`), name),
          ]),
        ),
      ),
    )

  it('for an allOf of many oneOfs, which loses no value', async () => {
    const value = Object.fromEntries(
      range(14).map((index) => (index % 3 ? [`a${index}`, 'x'] : [`b${index}`, 1])),
    )
    await expectRoundTrip(choices(14), value, value)
    expect(sizeOf(echoing(choices(28)))).toBeLessThan(3 * sizeOf(echoing(choices(14))))
    expect(generate(echoing(choices(14))).report.losses).toMatchObject([{ topic: 'schema' }])
  })

  it.each([
    ['allOf', (a, b) => ({ allOf: [a, b] })],
    ['properties', (a, b) => objectOf({ a, b })],
    ['oneOf', (a, b) => ({ oneOf: [a, b] })],
    ['oneOf beside keys', (a, b, name) => ({ ...objectOf({ [`key${name}`]: text }), oneOf: [a, b] })],
    [
      'refined properties',
      (a, b) => objectOf({ a: { allOf: [a, objectOf({ x: text })] }, b: { allOf: [b, a] } }),
    ],
  ])('for levels of schemas that are shared through %s', (_, make) => {
    expect(sizeOf(levels(24, make))).toBeLessThan(4 * sizeOf(levels(12, make)) + 100_000)
  })
})
