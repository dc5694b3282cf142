import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { type Checked, checkConformance, type CheckOptions } from '../src/conformance/check-conformance.ts'
import { GITHUB, inProject } from '../src/project.ts'
import { shop } from './shop-description.ts'

function check(description: object, options?: CheckOptions): Promise<readonly Checked[]> {
  return inProject(async (dir) => {
    const file = join(dir, 'openapi.json')
    writeFileSync(file, JSON.stringify(description))
    return (await checkConformance(file, options)).operations
  })
}

function faultsOf(operations: readonly Checked[]): string[] {
  return operations.flatMap(({ outcome, faults }) =>
    faults.map(({ topic, kind }) => `${outcome} ${topic}: ${kind}`),
  )
}

const withPaths = (paths: object) => ({ ...shop, paths })
const reads = (type: string, schema: object) => ({ responses: { 200: { content: { [type]: { schema } } } } })

describe('an imported client', () => {
  it('conforms to a hand-written description', async () => {
    expect((await check(shop)).map(({ outcome }) => outcome)).toEqual([
      'conforming',
      'conforming',
      'conforming',
    ])
  })

  it("conforms for the specification's table of styles", async () => {
    const styles = {
      path: ['simple', 'label', 'matrix'],
      header: ['simple'],
      query: ['form', 'spaceDelimited', 'pipeDelimited'],
    }
    const text = { type: 'string' }
    const schemas = [text, { type: 'array', items: text }, { properties: { R: text, G: text } }]
    const parameters = Object.entries(styles).flatMap(([place, own]) =>
      own.flatMap((style) =>
        [true, false].flatMap((explode) =>
          schemas.map((schema) => ({ name: 'color', in: place, required: true, style, explode, schema })),
        ),
      ),
    )
    const paths = parameters.map((own, index) => [
      `/cars${index}${own.in === 'path' ? '/{color}' : ''}`,
      { get: { parameters: [own], ...reads('application/json', {}) } },
    ])
    const operations = await check(withPaths(Object.fromEntries(paths)))
    expect(operations.map(({ outcome, faults }) => faults[0] ?? outcome)).toEqual(
      Array(42).fill('conforming'),
    )
  })

  it('conforms for streams, and for a file that is offered beside JSON', async () => {
    const item = { type: 'object', required: ['item_id'], properties: { item_id: { type: 'integer' } } }
    const data = { type: 'string', contentMediaType: 'application/json', contentSchema: item }
    const frame = { required: ['data'], properties: { data, event: { enum: ['added'] } } }
    const offers = (content: object) => ({ get: { responses: { 200: { content } } } })
    const operations = await check(
      withPaths({
        '/frames': offers({ 'text/event-stream': { itemSchema: frame } }),
        '/lines': offers({ 'application/x-ndjson': { itemSchema: item } }),
        '/all': offers({
          'application/json': { schema: item },
          'text/event-stream': { schema: item },
          'application/pdf': {},
        }),
      }),
    )
    expect(operations.map(({ outcome, faults }) => faults[0] ?? outcome)).toEqual(Array(3).fill('conforming'))
  })

  it("conforms to a seeded part of GitHub's description, or the report names the loss", async () => {
    const { operations } = await checkConformance(GITHUB, { most: 400 })
    expect(operations.filter(({ outcome }) => outcome === 'silent')).toEqual([])
    expect(operations.filter(({ outcome }) => outcome === 'conforming').length).toBeGreaterThanOrEqual(390)
  })
})

describe('the check', () => {
  it.each<[string | RegExp, string, string]>([
    ["method: 'POST'", "method: 'PUT'", 'path: the method differs'],
    ['/notes', '/note', 'path: the path differs'],
    ['shop.test/v1', 'shop.test/v2', 'server: the request goes to another server'],
    [/base: '\w+',/, '', 'server: the request goes to another server'],
    ["'comma'", "'pipe'", 'query: a value is changed, or in another style'],
    [/dryRun: [^,}]*/, '', 'query: a value is not sent'],
    ['vnd.shop+json', 'json', 'body: its media type is not declared'],
    ["header: 'X-Key'", "header: 'X-Other'", 'security: no requirement is met'],
    ['auth: false,', '', 'security: a public operation is sent a secret'],
    ['dueAt: optional(dateTime()),', '', 'body: a value is lost'],
    ["note: 'json'", '', 'body: a value is not sent'],
    ['[A-Z]{3}', '[A-Z]{4}', 'body: valid input throws InputError'],
    ['paidBy: z.string().optional(),', '', 'response: a value is lost'],
    ['total: int64()', 'total: z.number().transform((total) => total + 1)', 'response: a value is changed'],
    ['isFinal: z.boolean()', 'isFinal: z.string()', 'response: what was read cannot be written'],
    [
      'total: int64()',
      "total: int64({ as: 'text' })",
      'response: a value is changed when it is written back',
    ],
  ])('fails where generated code has %s replaced by "%s"', async (from, to, expected) => {
    const mutate = (code: string) => code.replace(from, to)
    expect(faultsOf(await check(shop, { mutate }))).toContain(`silent ${expected}`)
  })

  it('counts an operation with no valid sample apart', async () => {
    const impossible = { type: 'integer', minimum: 5, maximum: 4 }
    const [operation] = await check(withPaths({ '/a': { get: reads('application/json', impossible) } }))
    expect(operation.outcome).toBe('no sample')
  })

  it('lets a loss excuse only a fault in the same part of the call', async () => {
    const xml = withPaths({
      '/feed': { get: reads('text/xml', { properties: { title: { type: 'string' } } }) },
    })
    expect(faultsOf(await check(xml))).toEqual(['reported response: XML or YAML is not decoded'])
    const mutate = (code: string) => code.replace("'/feed'", "'/food'")
    expect(faultsOf(await check(xml, { mutate }))).toEqual(['silent path: the path differs'])
  })
})
