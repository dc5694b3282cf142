import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity } from '../../../src/index.ts'
import { createMock, fixtures } from '../../../src/testing.ts'
import { xml } from '../../../src/xml.ts'
import { clientOf } from '../../support/blog.ts'

/** Records one answer, and gives what a replay reads and what the file holds. */
async function replay(body, type, definition, redact = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'fixtures-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const response = entity({ name: 'Person', ...definition })
  const api = defineApi({
    name: 'people',
    codecs: [xml],
    endpoints: { read: endpoint({ method: 'GET', path: '/me', response }) },
  })
  const transport = createMock()
  transport.on('*').reply(body, { headers: { 'content-type': type } })
  const read = (mode) =>
    clientOf(api, 'http://people.test', {
      transport: fixtures({ dir, name: 'a', mode, redact, transport }),
    }).read()
  await read('record')
  return { read: await read('replay'), stored: readFileSync(join(dir, 'a.json'), 'utf8') }
}

const XML = 'application/xml'
const JSON_TYPE = 'application/json'

test.each([
  ['an element', '<r><pay>987654321</pay></r>', XML, 'pay'],
  ['an indented decimal', '<r><pay unit="x">\n  -987654321.5\n</pay></r>', XML, 'pay'],
  ['CDATA', '<r><pay><![CDATA[987654321]]></pay></r>', XML, 'pay'],
  ['an attribute', '<r pay="987654321"/>', XML, '@pay'],
  ['UTF-16', Buffer.from('\ufeff<r><pay>987654321</pay></r>', 'utf16le'), XML, 'pay'],
  ['an echo', '<r><copy>987654321</copy><pay>987654321</pay></r>', XML, 'copy'],
  ['JSON text', '{"pay":"987654321"}', JSON_TYPE, 'pay'],
  ['a JSON echo', '{"copy":"987654321","pay":987654321}', JSON_TYPE, 'copy'],
  ['a JSON number', '{"pay":987654321}', JSON_TYPE, 'pay'],
])('a redacted number in %s replays as 0', async (_, body, type, key) => {
  const schema = type === XML ? z.number() : z.coerce.number()
  for (const redact of [{ keys: ['pay'] }, { patterns: [/\d{9}/] }]) {
    const { read, stored } = await replay(body, type, { fields: { n: schema }, keys: { n: key } }, redact)
    expect(read).toEqual({ n: 0 })
    expect(stored).not.toContain('987654321')
  }
})

test.each([
  [XML, '<r><born>1984-05-06</born><passwordSet>2020-02-03T04:05:06+01:00</passwordSet></r>'],
  [JSON_TYPE, '{"born":"1984-05-06","passwordSet":"2020-02-03T04:05:06+01:00"}'],
])('a redacted date in %s replays as the first of 1970', async (type, body) => {
  const fields = { born: z.iso.date(), passwordSet: z.coerce.date() }
  for (const redact of [{ keys: ['born'] }, { patterns: [/\d{4}-\d\d-\d\d/] }]) {
    const { read, stored } = await replay(body, type, { fields }, redact)
    expect(read).toEqual({ born: '1970-01-01', passwordSet: new Date(0) })
    expect(stored).not.toMatch(/1984|2020/)
  }
})

test('an XML boolean under a secret name replays as it does in JSON', async () => {
  const fields = { hasPassword: z.boolean() }
  const { read } = await replay('<r><hasPassword>true</hasPassword></r>', XML, { fields })
  expect(read).toEqual({ hasPassword: true })
})

test('a token of digits is still numbered on replay', async () => {
  const fields = { access_token: z.string() }
  const { read } = await replay('{"access_token":"987654321"}', JSON_TYPE, { fields })
  expect(read).toEqual({ access_token: 'REDACTED-1' })
})

test('a chosen XML name hides all that its element holds, and nothing after it', async () => {
  const body =
    '<r xmlns:i="urn:i"><home/><id>7</id><home zip="98765"><home>Elm</home><id>7</id><flat i:nil="true"/><town><![CDATA[<Oak>]]></town></home><name>Ann</name></r>'
  const fields = { id: z.number(), name: z.string(), home: z.unknown() }
  const { read, stored } = await replay(body, XML, { fields }, { keys: ['home'] })
  const home = { '@zip': '0', home: 'REDACTED', id: '0', flat: null, town: 'REDACTED' }
  expect(read).toEqual({ id: 7, name: 'Ann', home: ['', home] })
  expect(stored).not.toMatch(/98765|Elm|Oak/)
})

test.each([
  ['a comment', '<!-- Elm </home> --><town>Oak</town>', { town: 'REDACTED' }],
  ['an instruction', '<?note Elm?><town>Oak</town>', { town: 'REDACTED' }],
  ['a > in an attribute', '<town near="Elm>Ash">Oak</town>', { town: { '@near': 'REDACTED' } }],
  ['names outside ASCII', '<straße nähe="Elm">Oak</straße>', { straße: { '@nähe': 'REDACTED' } }],
  ['a dot in an attribute', '<town a.b="Elm">Oak</town>', { town: { '@a.b': 'REDACTED' } }],
])('a chosen XML element with %s is hidden, and still reads', async (_, content, home) => {
  const fields = { home: z.unknown(), name: z.string() }
  const body = `<r><home>${content}</home><name>Ann</name></r>`
  const { read, stored } = await replay(body, XML, { fields }, { keys: ['home'] })
  expect(read).toMatchObject({ home, name: 'Ann' })
  expect(stored).not.toMatch(/Elm|Ash|Oak/)
})

test.each([
  [XML, '<r><größe>Elm</größe></r>'],
  [XML, '<r größe="Elm"/>'],
  [XML, '<r><!-- <größe><old>Elm</old></größe> --><a>1</a></r>'],
  [XML, '<r><password hint="a>b">Elm</password></r>'],
  [XML, '<r><user.password>Elm</user.password></r>'],
  [JSON_TYPE, '{"password":987654321}'],
  [JSON_TYPE, '{"sessionId":987654321,"link":"/sessions/987654321"}'],
])('a secret is hidden however it is spelt: %s %s', async (type, body) => {
  const { stored } = await replay(body, type, { fields: { a: z.string().optional() } }, { keys: ['größe'] })
  expect(stored).not.toMatch(/Elm|987654321/)
})
