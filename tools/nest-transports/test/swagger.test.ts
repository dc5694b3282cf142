import { Controller } from '@nestjs/common'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { ApiBody, ApiOperation, ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { Test } from '@nestjs/testing'
import {
  dateOnly,
  dateTime,
  decimal,
  defineApi,
  endpoint,
  entity,
  int64,
  lazy,
  list,
  nullable,
  optional,
  resource,
} from '@restwright/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { api as site } from '../../../packages/core/test/gateway/server/protocol-suite.ts'
import { Gateway, RestwrightModule } from '../../../packages/nest/src/index.ts'
import { blog, expose } from '../../../packages/nest/test/support/blog.ts'

async function start(api, options) {
  @Controller('api')
  class Served extends Gateway(api, { files: true, ...options }) {}
  const imports = [RestwrightModule.forRoot({ api, baseUrl: 'http://127.0.0.1:1' })]
  const module = await Test.createTestingModule({ imports, controllers: [Served] }).compile()
  const app = await module.createNestApplication(new FastifyAdapter(), { logger: false }).init()
  onTestFinished(() => app.close())
  return () =>
    JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths))
}

const schemaOf = ({ content }) => content['application/json'].schema
const DATE = { properties: { $date: { format: 'date-time' } } }

it("gives parameters and schemas in the app's names", async () => {
  const paths = (await start(blog, { expose }))()
  const { get: listing, post: create } = paths['/api/posts']
  expect(listing.parameters).toMatchObject([
    { name: 'q', in: 'query', required: false, schema: { type: 'string' } },
    { name: 'authorId', schema: { type: 'number' } },
    { name: 'tags', content: { 'application/json': { schema: { type: 'array' } } } },
    { name: 'since', content: { 'application/json': { schema: DATE } } },
    { name: '$page' },
    { name: '$pageSize' },
    { name: '$after' },
  ])
  expect(listing.parameters[2]).not.toHaveProperty('schema')
  expect(schemaOf(listing.responses[200]).properties.items.items).toMatchObject({
    title: 'Post',
    properties: { createdAt: DATE },
  })
  expect(Object.keys(schemaOf(create.requestBody).properties)).toEqual(['title', 'authorId', 'price'])
  expect(schemaOf(create.requestBody)).toMatchObject({
    required: ['title', 'price'],
    properties: { title: { minLength: 1 } },
  })
  expect(Object.keys(create.responses)).toEqual(['201', 'default'])
  const item = paths['/api/posts/{id}']
  expect(item.get.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }])
  expect(schemaOf(item.patch.requestBody)).not.toHaveProperty('required')
  expect(Object.keys(item.delete.responses)).toEqual(['204', 'default'])
})

it("describes Restwright's own fields, and an entity that holds itself", async () => {
  const Node = entity({
    name: 'Node',
    fields: {
      id: int64(),
      at: nullable(dateTime()),
      day: optional(dateOnly()),
      sum: decimal(),
      below: list(lazy(() => Node)),
    },
  })
  const api = defineApi({ name: 'tree', resources: { nodes: resource({ path: '/nodes', entity: Node }) } })
  const paths = (await start(api, { expose: { nodes: ['get'] } }))()
  expect(schemaOf(paths['/api/nodes/{id}'].get.responses[200])).toMatchObject({
    required: ['id', 'at', 'sum', 'below'],
    properties: {
      id: { required: ['$bigint'] },
      at: { ...DATE, nullable: true },
      day: { format: 'date' },
      sum: { format: 'decimal' },
      below: { items: { title: 'Node' } },
    },
  })
})

it("describes files and streams, and keeps what the app's decorators say", async () => {
  const decorators = {
    ask: [ApiOperation({ summary: 'Ask' }), ApiResponse({ status: 200, description: 'Mine' })],
    attach: [ApiBody({ schema: { title: 'Own' } })],
  }
  const paths = (
    await start(site, {
      expose: { content: true, put: true, ask: true, askStream: true, attach: true },
      decorators,
    })
  )()
  const [plain, file] = [paths['/api/files/{name}'], paths['/api/files/{name}/~file'].get]
  expect(Object.keys(file.responses)).toEqual(['200', '206', 'default'])
  expect(file.operationId).not.toBe(plain.get.operationId)
  expect(Object.keys(plain.put.requestBody.content)).toEqual(['application/vnd.restwright.upload'])
  expect(paths['/api/ask/~events'].post.responses[200].content).toHaveProperty(['application/x-ndjson'])
  expect(paths['/api/ask'].post).toMatchObject({
    summary: 'Ask',
    responses: { 200: { description: 'Mine' } },
  })
  expect(schemaOf(paths['/api/photos'].post.requestBody)).toEqual({ title: 'Own' })
})

it('converts no schema until a document is asked for', async () => {
  const output = vi.fn(() => ({ type: 'string' }))
  const response = {
    '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }), jsonSchema: { output } },
  } as const
  const api = defineApi({
    name: 'a',
    endpoints: { motto: endpoint({ method: 'GET', path: '/motto', response }) },
  })
  const describe = await start(api, { expose: { motto: true } })
  expect(output).not.toHaveBeenCalled()
  expect(schemaOf(describe()['/api/motto'].get.responses[200]).properties).toEqual({
    $value: { type: 'string' },
  })
})
