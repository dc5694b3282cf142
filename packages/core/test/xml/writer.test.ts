import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InputError, LimitError } from '../../src/index.ts'
import { cdata, writeXml, XmlReader } from '../../src/xml.ts'

it('writes attributes, namespaces, CDATA and the declaration', () => {
  const value = { '@id': 7, 'x:at': new Date(0), tag: ['a', true], none: undefined, body: cdata('<p>') }
  expect(
    writeXml('post', value, { namespaces: { '': 'urn:a', x: 'urn:x' }, declaration: { standalone: true } }),
  ).toBe(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<post xmlns="urn:a" xmlns:x="urn:x" id="7">' +
      '<x:at>1970-01-01T00:00:00.000Z</x:at><tag>a</tag><tag>true</tag><body><![CDATA[<p>]]></body></post>',
  )
})

it('writes null and nested arrays so that they read back', async () => {
  const written = writeXml('r', { a: null, b: [['1', '2']] })
  expect(await XmlReader.fromString(written).values()).toEqual({ r: { a: null, b: { item: ['1', '2'] } } })
})

it.each([
  { 'a><b': 1 },
  { '@a="1" b': 1 },
  { 1: 1 },
  { a: '\0' },
  { '@a': '\ud800' },
  { a: cdata('\uffff') },
  { a: NaN },
  { a: new Date(NaN) },
  { '@a': {} },
  { a: new Map() },
])('refuses what XML cannot hold (%#)', (value) => expect(() => writeXml('r', value)).toThrow(InputError))

it('refuses a value that holds itself', () => {
  const loop: any = {}
  loop.loop = loop
  expect(() => writeXml('r', loop)).toThrow(LimitError)
})

it('loses no text between writing and reading', async () => {
  const awkward = fc.constantFrom(
    ']]>',
    ']',
    '>',
    '<',
    '&',
    '&amp;',
    '"',
    "'",
    '\r',
    '\n',
    '\t',
    ' ',
    '\x85',
    '\u2028',
    '\ufeff',
    '<!--',
    '😀',
  )
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 2 })) })
  const property = fc.asyncProperty(
    text,
    fc.constantFrom('a', 'é', 'a.b', '__proto__', 'toJSON'),
    async (given, name) => {
      const written = writeXml('r', { [`@${name}`]: given, [name]: [given, cdata(given)] })
      const root = await XmlReader.fromString(Buffer.from(written)).elements()
      expect(Object.entries(root.attributes)).toEqual([[name, given]])
      expect(root.children).toMatchObject([
        { name, text: given },
        { name, text: given },
      ])
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 300 })
})
