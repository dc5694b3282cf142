import { expect, it } from 'vitest'
import * as z from 'zod'
import { checkConfig, CONFIG_SCHEMA } from '../../src/config/config.ts'

const value = { nullable: true, type: 'string', format: 'date' }
const properties = { '*_at': { ...value, required: false, readOnly: true, writeOnly: false } }
const CONFIG = {
  $schema: './node_modules/@restwright/cli/dist/config.schema.json',
  input: 'api.json',
  out: 'out',
  name: 'shop',
  tags: ['pets'],
  include: ['/pets*'],
  exclude: ['/toys*'],
  naming: 'keep',
  int64: 'number',
  extension: 'ts',
  strict: true,
  allowRemoteRefs: false,
  allowOutsideRefs: false,
  operations: {
    a: { name: 'b', read: true, idempotent: true, invalidates: ['/a'], cache: { ttl: 1 }, pagination: false },
    b: { pagination: { style: 'cursor', next: { header: 'x-next' }, cursor: 'after', maxSize: 5 } },
    c: { pagination: { style: 'offset', limit: false, in: 'body' }, cache: false },
    d: {
      parameters: { a: { ...value, required: true, slashes: true } },
      body: { mediaType: 'application/json; v=2', required: true, properties },
      response: { mediaType: 'text/csv', stream: 'sse', properties },
    },
  },
  schemas: { '*': { ...value, name: 'A', id: 'a', properties } },
  patch: [{ op: 'add', path: ['a', 0], value: 1 }],
}
const WRONG = [null, true, false, -1, 1, '', 'text', [], [1], [[]], {}]

/** Copies with one value replaced, one key removed, or one key added. */
function mutations(node: unknown): unknown[] {
  if (typeof node !== 'object' || node === null) return WRONG
  if (Array.isArray(node)) return [...WRONG, ...mutations(node[0]).map((item) => [item])]
  const changed = Object.entries(node).flatMap(([key, own]) => [
    Object.fromEntries(Object.entries(node).filter(([other]) => other !== key)),
    ...mutations(own).map((item) => ({ ...node, [key]: item })),
  ])
  return [...WRONG, { ...node, unknownKey: 1 }, ...changed]
}

function isAccepted(config: unknown) {
  try {
    checkConfig(config, '')
    return true
  } catch {
    return false
  }
}

it('has a JSON Schema that accepts exactly the configs that the CLI does', () => {
  const schema = z.fromJSONSchema(JSON.parse(JSON.stringify(CONFIG_SCHEMA)))
  expect(isAccepted(CONFIG)).toBe(true)
  const configs = [CONFIG, ...mutations(CONFIG)]
  expect(configs.filter((config) => schema.safeParse(config).success !== isAccepted(config))).toEqual([])
})
