import { expect, it } from 'vitest'
import { cli, described, project, read } from '../support/project.ts'
import { arrayOf, imported, inQuery, integer, objectOf, reads, ref, text, typeErrors } from './support.ts'

it('reads a base with a discriminator as the child that its mapping names', async () => {
  const mapping = { cat: ref('Cat').$ref, dog: ref('Dog').$ref }
  const schemas = {
    Pet: objectOf({ kind: text }, { discriminator: { propertyName: 'kind', mapping } }),
    Cat: { allOf: [ref('Pet'), objectOf({ lives_left: integer })] },
    Dog: { allOf: [ref('Pet'), objectOf({ pack_size: integer })] },
  }
  const paths = { '/pets': { get: reads(arrayOf(ref('Pet')), { operationId: 'every', tags: ['pets'] }) } }
  const { client } = await imported({ paths, components: { schemas } }, { strict: true }, () => [
    { kind: 'cat', lives_left: 9 },
    { kind: 'dog', pack_size: 2 },
  ])
  expect(await client.pets.every()).toEqual([
    { kind: 'cat', livesLeft: 9 },
    { kind: 'dog', packSize: 2 },
  ])
})

it('reads an integer as a bigint where its example is too large for a number', async () => {
  const paths = {
    '/size': {
      get: reads(objectOf({ bytes: { ...integer, example: 2 ** 60 } }), {
        operationId: 'size',
        tags: ['disk'],
      }),
    },
  }
  const { client } = await imported({ paths }, { strict: true }, () => ({ bytes: 5 }))
  expect(await client.disk.size()).toEqual({ bytes: 5n })
})

it('shows a first call that compiles, though it needs input', { timeout: 60_000 }, async () => {
  const parameters = [
    { name: 'id', in: 'path', required: true, schema: integer },
    { ...inQuery('page_name'), required: true },
  ]
  const { dir, firstCall } = await imported({
    paths: { '/a/{id}': { get: reads(objectOf({ a: text }), { parameters }) } },
  })
  expect(firstCall).toContain('pageName')
  const usage = `import { createApiClient } from './index.js'\ndeclare const console: { log(value: unknown): void }\n${firstCall}`
  expect(await typeErrors(dir, usage)).toBe('')
})

it('signs the first call with a scheme that is not deprecated', async () => {
  const securitySchemes = {
    old: { type: 'apiKey', in: 'query', name: 'token', description: 'Deprecated for removal.' },
    current: { type: 'http', scheme: 'bearer' },
  }
  const paths = { '/a': { get: reads(objectOf({ a: text })) } }
  const { firstCall } = await imported({ paths, components: { securitySchemes } })
  expect(firstCall).toContain('credentials: { current: process.env.API_TOKEN }')
})

it('keeps hostile text as text in the code that the import runs for its routes', async () => {
  const hostile = "'\"`${(globalThis.ran = 1)}`*/+(globalThis.ran = 1)+\\\u2028'"
  const item = objectOf({ id: integer, [hostile]: { type: 'string', enum: [hostile], description: hostile } })
  const more = { tags: [hostile], summary: hostile }
  const path = "/it's`*/"
  const paths = {
    [`${path}all`]: { get: reads(arrayOf(ref('Item')), more) },
    [`${path}all/{id}`]: {
      get: reads(ref('Item'), more),
      delete: { ...more, operationId: hostile, responses: { 204: {} } },
    },
  }
  project({
    'api.json': described(paths, { info: { title: hostile }, components: { schemas: { Item: item } } }),
  })
  expect(await cli('import', 'api.json', '--out', 'out')).toMatchObject({ code: 0 })
  expect(read('out/routes.ts')).toContain('$resource')
  expect(globalThis).not.toHaveProperty('ran')
})
