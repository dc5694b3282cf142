import { expect, it } from 'vitest'
import { generate, type GenerateOptions } from '../../src/generate/generate.ts'
import { arrayOf, inQuery, integer, objectOf, reads, ref, text, writes } from '../generate/support.ts'

const parameters = [inQuery('page', integer), { name: 'X-Trace', in: 'header', required: true, schema: text }]
const API = {
  openapi: '3.1.0',
  paths: {
    '/pets': { get: reads(arrayOf(ref('Pet')), { parameters }), post: writes(ref('Pet'), ref('Pet')) },
    '/pets/{id}': { get: reads(ref('Pet')) },
    '/logs': { get: reads(arrayOf(ref('Pet')), { parameters }) },
    '/notes': { post: writes({ anyOf: [ref('Pet'), { type: 'null' }] }, ref('Visits')) },
  },
  components: {
    schemas: {
      Pet: objectOf({ id: text, name: text }),
      Visits: { type: 'object', additionalProperties: objectOf({ seen_at: text }) },
    },
  },
}
const stream = { '/logs': { response: { stream: 'ndjson' } } } as const

it.each<[string, GenerateOptions, string, string]>([
  [
    'a map',
    { schemas: { '*': { properties: { '*_at': { format: 'date-time' } } } } },
    'schemas.ts',
    'seenAt: dateTime()',
  ],
  [
    'a body that may be null',
    { operations: { '/notes': { body: { properties: { name: { required: false } } } } } },
    'notes.ts',
    'name: z.string().optional()',
  ],
  [
    'a header in any case',
    { operations: { '*': { parameters: { 'x-trace': { required: false } } } } },
    'logs.ts',
    "'X-Trace': z.string().optional()",
  ],
  [
    'a path, whose GET stays in its resource',
    { operations: { '/pets': { read: true } } },
    'pets.ts',
    'resource(',
  ],
])('corrects %s', (_, options, file, code) => {
  expect(generate(API, options).files.get(file)).toContain(code)
})

it.each<GenerateOptions['operations']>([stream, { ...stream, 'GET *': { pagination: { style: 'page' } } }])(
  'gives a stream no pagination with %j',
  (operations) => {
    expect(generate(API, { operations }).files.get('logs.ts')).not.toContain('paginate')
  },
)
