import { expect, it } from 'vitest'
import { arrayOf, inQuery, integer, objectOf, reads, ref, text, writes } from '../generate/support.ts'
import { contents, described, project, read, write } from '../support/project.ts'
import { importAgain, importFirst, run } from './support.ts'

const version = (pet: object, input: object, more: object = {}) =>
  [
    { '/pets': { post: writes(ref('NewPet'), ref('Pet'), { operationId: 'add', ...more }) } },
    { schemas: { Pet: pet, NewPet: input } },
  ] as const
const base = objectOf({ name: text })
const name = (schema: object) => objectOf({ name: schema })
const optional = objectOf({ name: text }, { required: [] })

it.each([
  ['Breaking', 'Pet.name was removed', base, objectOf({ age: integer })],
  ['Breaking', 'Pet.name was string, and is now int', base, name(integer)],
  ['Breaking', 'Pet.name may now be null', base, name({ type: ['string', 'null'] })],
  ['Breaking', 'Pet.name may now be missing', base, optional],
  ['Breaking', 'Pet.name may now be int', base, name({ oneOf: [text, integer] })],
  ['Added', 'Pet.name may now be "c"', name({ enum: ['a', 'b'] }), name({ enum: ['a', 'b', 'c'] })],
  ['Added', 'Pet.age', base, objectOf({ name: text, age: integer })],
])('lists under %s that in a response %s', async (title, line, before, after) => {
  await importFirst(...version(before, base))
  expect(await importAgain(...version(after, base))).toContain(`${title} (1):\n  ${line}\n`)
})

it.each([
  ['Breaking', 'NewPet.age is new, and required', base, objectOf({ name: text, age: integer })],
  ['Breaking', 'NewPet.name is now required', optional, base],
  ['Breaking', 'NewPet.name can no longer be "b"', name({ enum: ['a', 'b'] }), name({ enum: ['a'] })],
  [
    'Breaking',
    'NewPet.name must now match max(5)',
    name({ ...text, maxLength: 9 }),
    name({ ...text, maxLength: 5 }),
  ],
  ['Added', 'NewPet.age', base, objectOf({ name: text, age: integer }, { required: ['name'] })],
])('lists under %s that in a request %s', async (title, line, before, after) => {
  await importFirst(...version(base, before))
  expect(await importAgain(...version(base, after))).toContain(`${title} (1):\n  ${line}\n`)
})

it('lists nothing for new descriptions, or for a request that takes more', async () => {
  await importFirst(...version(base, name({ ...text, maxLength: 5 })))
  const after = version(name({ ...text, description: 'Its name' }), optional, { summary: 'Adds a pet' })
  expect(await importAgain(...after)).toContain('Nothing changed for callers')
})

it('prints the same list with --check, which fails and writes nothing', async () => {
  await importFirst({ '/a': { get: reads(text) }, '/b': { get: reads(text) } })
  const before = contents('out')
  const parameters = [{ ...inQuery('q'), required: true }]
  write('api.json', described({ '/b': { get: reads(text, { parameters }) }, '/c': { get: reads(text) } }))
  const list = `Added (1):
  c.getC (GET /c)
Removed (1):
  a.getA (GET /a)
Breaking (1):
  b.getB query.q is new, and required`
  expect(await run('--check')).toEqual({ code: 1, output: expect.stringContaining(list) })
  expect(contents('out')).toEqual(before)
  expect(await run()).toEqual({ code: 0, output: expect.stringContaining(list) })
})

it("keeps a description's text on its line", async () => {
  await importFirst({ '/a': { get: reads(text) } })
  const output = await importAgain({
    '/a': { get: reads(text) },
    '/b\nBreaking\u001b[2J': { get: reads(text) },
  })
  expect(output).toContain('(GET /b\ufffdBreaking\ufffd[2J)')
})

it('says that nothing changed where no file does', async () => {
  await importFirst(...version(base, base))
  expect((await run('--check')).output).toContain('Nothing changed for callers')
})

it('lists nothing for a key that is spelled anew under the same name', async () => {
  await importFirst(...version(objectOf({ born_at: text }), base))
  expect(await importAgain(...version(objectOf({ bornAt: text }), base))).toContain('Nothing changed')
})

it('lists a smaller page size, and not an envelope that a page hides', async () => {
  const list = (maximum: number, schema: object) => ({
    '/a': {
      get: reads(schema, {
        parameters: [inQuery('page', integer), inQuery('size', { ...integer, maximum })],
      }),
    },
  })
  await importFirst(list(100, arrayOf(base)))
  expect(await importAgain(list(20, objectOf({ data: arrayOf(base) })))).toContain(
    'Breaking (1):\n  a.getA pageSize must now be at most 20\n',
  )
})

it('lists a call that needs other credentials, and not one that takes more', async () => {
  const securitySchemes = {
    key: { type: 'apiKey', in: 'header', name: 'Key' },
    token: { type: 'http', scheme: 'bearer' },
  }
  const paths = (...security: object[]) => ({ '/a': { get: reads(text, { security }) } })
  await importFirst(paths({ key: [] }), { securitySchemes })
  expect(await importAgain(paths({ key: [] }, { token: [] }), { securitySchemes })).toContain(
    'Nothing changed',
  )
  expect(await importAgain(paths({ token: [] }), { securitySchemes })).toContain(
    'Breaking (1):\n  a.getA now needs token\n',
  )
})

it('drops the pagination of a list that the config makes a stream', async () => {
  const paths = { '/a': { get: reads(arrayOf(base), { parameters: [inQuery('page', integer)] }) } }
  await importFirst(paths)
  write('restwright.config.json', { operations: { '/a': { response: { stream: 'ndjson' } } } })
  expect(await importAgain(paths)).toContain('a.getA: its form was an endpoint, and is now a stream')
})

it('keeps the name of a base URL that would now be a path from the first server', async () => {
  project({})
  const paths = { '/a': { get: reads(text, { servers: [{ url: 'https://api.example.com/v2' }] }) } }
  for (const url of ['https://example.com/v1', 'https://api.example.com/v1']) {
    write('api.json', described(paths, { servers: [{ url }] }))
    await run()
    expect(read('out/index.ts')).toContain("api: 'https://api.example.com/v2'")
  }
})
