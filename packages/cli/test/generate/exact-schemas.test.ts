import { describe, expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import { parse } from '../../src/load/parse.ts'
import { imported, integer, objectOf, ref, text, typeErrors, writes } from './support.ts'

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

  it('still reads a value whose discriminator is no name', async () => {
    const value = { type: 'text', value: 'abc' }
    await expectRoundTrip(ref('Setting'), value, value, listed)
  })
})

it.each([
  ['^.{1,2}$', '😀😀', '😀😀😀'],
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
