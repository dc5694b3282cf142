import { expect, it } from 'vitest'
import { loadDescription } from '../../src/load/load-description.ts'
import { project } from '../support/project.ts'

async function upgrade(post: object, more = {}, parameters: object[] = []) {
  project({
    'api.json': { swagger: '2.0', paths: { '/a': { parameters, post } }, ...more },
    'pet.json': { type: 'object' },
  })
  const { document, losses } = await loadDescription('api.json')
  return { document: document as any, losses, operation: (document as any).paths['/a'].post }
}

const list = (name: string, collectionFormat?: string, place = 'query') => ({
  name,
  in: place,
  type: 'array',
  items: { type: 'string' },
  collectionFormat,
})

it('keeps how each list is joined, and reports the form that has no style', async () => {
  const { operation, losses } = await upgrade({
    parameters: [list('a'), list('b', 'multi'), list('c', 'ssv'), list('d', 'pipes'), list('e', 'tsv')],
  })
  expect(operation.parameters).toMatchObject([
    { style: 'form', explode: false },
    { style: 'form', explode: true },
    { style: 'spaceDelimited', explode: false },
    { style: 'pipeDelimited', explode: false },
    { schema: { type: 'string' } },
  ])
  expect(losses).toEqual([{ at: 'POST /a', topic: 'parameter', message: expect.stringContaining('tsv') }])
})

it('makes a form of shared and own fields, which a file makes multipart', async () => {
  const parameters = { File: { name: 'file', in: 'formData', type: 'file', required: true } }
  const { operation } = await upgrade(
    { parameters: [list('tags', undefined, 'formData')] },
    { parameters, consumes: ['application/json'] },
    [{ $ref: '#/parameters/File' }],
  )
  expect(operation.requestBody.content).toEqual({
    'multipart/form-data': {
      schema: {
        type: 'object',
        required: ['file'],
        properties: {
          file: { type: 'string', format: 'binary' },
          tags: { type: 'array', items: { type: 'string' } },
        },
      },
      encoding: { tags: { style: 'form', explode: false } },
    },
  })
})

it('sends JSON where any type is consumed, and finds the schema in another file', async () => {
  const { operation, document } = await upgrade({
    consumes: ['*/*'],
    parameters: [{ name: 'body', in: 'body', required: true, schema: { $ref: 'pet.json' } }],
  })
  expect(operation.requestBody).toEqual({
    required: true,
    content: { 'application/json': { schema: { $ref: '#/components/schemas/pet' } } },
  })
  expect(document.components.schemas).toEqual({ pet: { type: 'object' } })
})

it('keeps a shared response with its headers, in the type that the operation produces', async () => {
  const Page = { schema: { type: 'string', 'x-nullable': true }, headers: { Link: { type: 'string' } } }
  const responses = { 200: { $ref: '#/responses/Page' }, default: { schema: { type: 'file' } } }
  const { document, operation } = await upgrade(
    { produces: ['text/csv'], responses },
    { responses: { Page }, produces: ['application/json'] },
  )
  expect(operation.responses).toEqual({
    200: { $ref: '#/components/responses/Page' },
    default: { content: { 'text/csv': { schema: { type: 'file' } } } },
  })
  expect(document.components.responses.Page).toEqual({
    content: { 'text/csv': { schema: Page.schema } },
    headers: { Link: { schema: { type: 'string' } } },
  })
})

it.each([
  [{ basePath: '/v1' }, ['/v1']],
  [
    { host: 'shop.test', basePath: '/v1', schemes: ['http', 'https'] },
    ['https://shop.test/v1', 'http://shop.test/v1'],
  ],
  [{}, []],
])('finds the servers of %j', async (more, urls) => {
  expect((await upgrade({}, more)).document.servers).toEqual(urls.map((url) => ({ url })))
})

it('keeps the security schemes', async () => {
  const key = { type: 'apiKey', in: 'header', name: 'X-Key' }
  const { document } = await upgrade({}, { securityDefinitions: { key, user: { type: 'basic' } } })
  expect(document.components.securitySchemes).toEqual({ key, user: { type: 'http', scheme: 'basic' } })
})

it('keeps what an operation produces where its answer has no schema', async () => {
  const { operation } = await upgrade({ produces: ['application/x-tar'], responses: { 200: {}, 204: {} } })
  expect(operation.responses).toEqual({ 200: { content: { 'application/x-tar': {} } }, 204: {} })
})
