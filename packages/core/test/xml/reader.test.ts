import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { expect, it, onTestFinished } from 'vitest'
import { createClient, defineApi } from '../../src/index.ts'
import { XmlReader } from '../../src/xml.ts'
import { failureOf, serve } from '../support/server.ts'

const MENU = '<menu><food id="a"><name>Tea</name></food><bar/><food id="b"><name>Café</name></food></menu>'
const menu = XmlReader.fromString(MENU)

it('reads the whole document as values or elements', async () => {
  expect(await menu.values()).toEqual({ menu: { food: [{ name: 'Tea' }, { name: 'Café' }], bar: '' } })
  expect((await menu.elements()).children[0]).toEqual({
    name: 'food',
    attributes: { id: 'a' },
    text: '',
    children: [{ name: 'name', attributes: {}, text: 'Tea', children: [] }],
  })
})

it.each([
  ['name', ['Tea', 'Café']],
  ['menu.food.name', ['Tea', 'Café']],
  ['food.1.name', ['Café']],
  ['name.0', ['Tea', 'Café']],
  ['food.2', []],
  ['menu.name', []],
])('finds %s', async (path, expected) => {
  expect(await menu.value(path).get()).toEqual(expected)
})

it('gives one match, or says why not', async () => {
  expect(await menu.value('food', { id: 'b' }).sole()).toEqual({ name: 'Café' })
  expect(await menu.value('name').firstOrFail()).toBe('Tea')
  expect(await menu.value('wine').first()).toBeUndefined()
  expect(await failureOf(menu.value('wine').firstOrFail())).toMatchObject({
    code: 'XML_MATCH',
    found: 'none',
  })
  expect(await failureOf(menu.value('name').sole())).toMatchObject({ found: 'several' })
  expect(await failureOf(menu.value('//name').get())).toMatchObject({ code: 'INPUT' })
})

it('walks nested matches in document order, up to a fault', async () => {
  const seen: string[] = []
  const walk = async () => {
    for await (const { text } of XmlReader.fromString('<r><a>1<a>2</a></a><a>3</a><</r>').element('a'))
      seen.push(text)
  }
  expect(await failureOf(walk())).toMatchObject({ code: 'PARSE' })
  expect(seen).toEqual(['1', '2', '3'])
})

it('stops an endless stream at the first match, frees it, and refuses a second query', async () => {
  const stream = new Readable({
    read() {
      this.push('<a>1</a>')
    },
  })
  stream.push('<r>')
  const reader = XmlReader.fromStream(stream)
  expect(await reader.value('a').first()).toBe('1')
  expect(stream.destroyed).toBe(true)
  expect((await failureOf(reader.values())).message).toMatch(/read already/)
})

it('cancels a web stream when a loop is left', async () => {
  let cancelled = false
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue('<r><a>1</a>'),
    cancel: () => void (cancelled = true),
  })
  for await (const value of XmlReader.fromStream(stream).value('a')) if (value === '1') break
  expect(cancelled).toBe(true)
})

it('reads a file for each query, and names one that is missing', async () => {
  const dir = await mkdtemp(join(tmpdir(), 'xml-'))
  onTestFinished(() => rm(dir, { recursive: true }))
  const reader = XmlReader.fromFile(join(dir, 'menu.xml'))
  expect((await failureOf(reader.values())).message).toMatch(/menu\.xml" cannot be read/)
  await writeFile(join(dir, 'menu.xml'), MENU)
  expect([await reader.value('name').first(), await reader.xpathValue('count(//name)').sole()]).toEqual([
    'Tea',
    '2',
  ])
})

it('reads each kind of response in its charset', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'text/xml; charset=latin1' }).end(Buffer.from(MENU, 'latin1')),
  )
  await using client = createClient(defineApi({ name: 'a' }), { baseUrl: url })
  for (const response of [
    await client.$raw({ path: '/' }),
    await client.$raw({ path: '/', stream: true }),
    await fetch(url),
  ]) {
    expect(await XmlReader.fromResponse(response).value('name').get()).toEqual(['Tea', 'Café'])
  }
})

it('keeps __proto__ as data', async () => {
  const reader = XmlReader.fromString('<__proto__ __proto__="a"><__proto__><x>1</x></__proto__></__proto__>')
  expect(JSON.stringify(await reader.values())).toBe('{"__proto__":{"__proto__":{"x":"1"}}}')
  expect(Object.entries((await reader.elements()).attributes)).toEqual([['__proto__', 'a']])
})

it('selects elements, attributes and text with XPath', async () => {
  expect(await menu.xpathElement('//food[name="Tea"]').sole()).toEqual(await menu.element('food').first())
  expect(await menu.xpathValue('//food/@id | //food[2]/name/text()').get()).toEqual(['a', 'b', 'Café'])
  expect(await failureOf(menu.xpathValue('//[').get())).toMatchObject({ code: 'INPUT' })
  expect(await failureOf(menu.xpathElement('//@id').get())).toMatchObject({ code: 'INPUT' })
})

it('matches /r/a under a default namespace, unless a map makes it strict', async () => {
  const text = '<r xmlns="urn:x"><a>1</a></r>'
  const strict = XmlReader.fromString(text, { namespaces: { x: 'urn:x' } })
  expect(await XmlReader.fromString(text).xpathValue('/r/a').get()).toEqual(['1'])
  expect(await strict.xpathValue('/r/a').get()).toEqual([])
  expect(await strict.xpathValue('/x:r/x:a').get()).toEqual(['1'])
})

it.each([
  [{}, 'p:a'],
  [{ removeNamespaces: true }, 'a'],
  [{ namespaces: { q: 'urn:p' } }, 'q:a'],
  [{ namespaces: { '': 'urn:p' } }, 'a'],
])('with %j, calls a prefixed element %s', async (options, name) => {
  const reader = XmlReader.fromString('<r xmlns:p="urn:p"><p:a>1</p:a></r>', options)
  expect(await reader.values()).toEqual({ r: { [name]: '1' } })
  expect((await reader.xpathElement(`//${name}`).sole()).name).toBe(name)
})

it('puts the XPath matches of a long list in document order, and still reads the whole of their parent', async () => {
  const ids = Array.from({ length: 300 }, (_, index) => String(index))
  const reader = XmlReader.fromString(
    `<r>${ids.map((id) => `<row id="${id}"><a>${id}</a><b/></row>`).join('')}</r>`,
  )
  const get = (expression) => reader.xpathValue(expression).get()
  expect(await get('reverse(//row)/@id')).toEqual(ids)
  expect(await get('//row[@id mod 2 = 1]/a | //row[@id mod 2 = 0]/a')).toEqual(ids)
  expect(await get('//row[last()]/preceding-sibling::row/a')).toEqual(ids.slice(0, -1))
  expect(await get('(/r/row[200] << /r/row[3], /r/row[3] << /r/row[200])')).toEqual(['false', 'true'])
  expect(
    await get('let $r := /r, $a := $r/row[9], $b := $r/row[2] return (root($a) is root($b), string($r))'),
  ).toEqual(['true', ids.join('')])
})
