import { type } from 'arktype'
import * as v from 'valibot'
import { expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import {
  createClient,
  defineApi,
  endpoint,
  entity,
  list,
  nullable,
  optional,
  paginate,
  resource,
} from '../../src/index.ts'
import { cdata, xml } from '../../src/xml.ts'
import { failureOf, serve } from '../support/server.ts'

async function connect(config, answer, { status = 200, contentType = 'application/xml' } = {}) {
  const server = await serve((request, response) =>
    response
      .writeHead(status, { 'content-type': contentType })
      .end(typeof answer === 'function' ? answer(request) : answer),
  )
  const client: any = createClient(defineApi({ name: 'shop', codecs: [xml], ...config }), {
    baseUrl: server.url,
  })
  onTestFinished(() => client[Symbol.asyncDispose]())
  return { client, server }
}

async function read(response, body, options = {}, head = {}) {
  const endpoints = { read: endpoint({ method: 'GET', path: '/', response, ...options }) }
  return (await connect({ endpoints }, body, head)).client.read()
}

const Post = entity({ name: 'Post', fields: { id: z.number(), title: z.string() }, keys: { id: '@id' } })
const posts = (count) => Array.from({ length: count }, (_, id) => ({ id, title: `00${id}` }))
const rows = (count) =>
  posts(count)
    .map(({ id, title }) => `<row id="${id}"><title>${title}</title></row>`)
    .join('\n')

it.each([0, 1, 2])('reads a declared list of %i rows as an array', async (count) => {
  const bare = `<rows>\n${rows(count)}</rows>`
  const wrapped = `<r><total>${count}</total>${bare}</r>`
  expect(await read(list(Post), bare)).toEqual(posts(count))
  expect(await read(list(Post), bare, { unwrap: 'rows.row' })).toEqual(posts(count))
  expect(await read(list(Post), bare, { unwrap: 'row' })).toEqual(posts(count))
  for (const key of ['rows', 'rows.row']) {
    expect(await read(list(Post), wrapped, { unwrap: key })).toEqual(posts(count))
    const Feed = entity({ name: 'Feed', fields: { posts: list(Post) }, keys: { posts: key } })
    expect(await read(Feed, wrapped)).toEqual({ posts: posts(count) })
  }
  const { client } = await connect({ resources: { posts: resource({ path: '/posts', entity: Post }) } }, bare)
  expect((await client.posts.list()).items).toEqual(posts(count))
})

it.each([
  ['Zod', z.object({ n: z.array(z.number()) })],
  ['Valibot', v.object({ n: v.array(v.number()) })],
  ['ArkType', type({ n: 'number[]' })],
])("reads %s's own array with zero, one or two rows", async (_, schema) => {
  expect(await read(schema, '<r/>')).toEqual({ n: [] })
  expect(await read(schema, '<r><n>1</n></r>')).toEqual({ n: [1] })
  expect(await read(schema, '<r><n>1</n><n>2</n></r>')).toEqual({ n: [1, 2] })
  expect(await read(schema, '<r><n><i>1</i><i>2</i></n></r>')).toEqual({ n: [1, 2] })
})

it.each([
  ['<c>007</c>', z.string(), '007'],
  ['<c>0E12</c>', z.string(), '0E12'],
  ['<c>007</c>', z.union([z.number(), z.string()]), '007'],
  ['<c>0E12</c>', z.unknown(), '0E12'],
  ['<c> a </c>', z.string(), ' a '],
  ['<c>007</c>', z.number(), 7],
  ['<c>\n 1.5 </c>', z.number(), 1.5],
  ['<c>9007199254740993</c>', z.bigint(), 9007199254740993n],
  ['<c>0</c>', z.boolean(), false],
  ['<c>false</c>', z.coerce.boolean(), false],
  ['<c/>', z.string().nullable(), ''],
  ['<c/>', z.number().nullable(), null],
  ['<c/>', z.coerce.number().nullable(), null],
  ['<c/>', z.number().optional(), undefined],
  ['<c/>', nullable(Post), null],
  ['<c/>', z.coerce.date().optional(), undefined],
  [
    '<c><b>false</b><n/></c>',
    z.object({ b: z.coerce.boolean(), n: z.coerce.number().optional() }),
    { b: false },
  ],
  ['<c>0</c>', z.string().transform((text) => text === '0'), true],
  ['<c>\n  on\n</c>', z.enum(['on']), 'on'],
  ['<c xsi:nil="true"/>', z.string().nullable(), null],
  ['<c xsi:nil="true"/>', optional(Post), undefined],
  ['<c unit="kg">5</c>', z.number(), 5],
  ['<c unit="kg">05</c>', z.string(), '05'],
  ['<c unit="kg">05</c>', z.coerce.string(), '05'],
  ['<c><i><t>a</t></i></c>', z.array(z.object({ t: z.string().optional() })), [{ t: 'a' }]],
  ['<c>a</c>', list(z.string()), ['a']],
  ['<c><t>a</t></c>', list(z.string()), ['a']],
  ['<c><t>a</t></c>', z.array(z.object({ t: z.string() })), [{ t: 'a' }]],
])('reads %s as its field asks (%#)', async (body, c, expected) => {
  expect((await read(entity({ name: 'R', fields: { c } }), `<r>${body}</r>`)).c).toEqual(expected)
})

it.each([
  ['9007199254740993', z.number(), /expected number/],
  ['', z.number(), /expected number/],
  ['', z.coerce.date(), /date/],
  [' ab ', z.string().max(2), /Too big/],
  ['0x10', z.number(), /expected number/],
  ['5', z.number().min(10), /Too small/],
  ['5', z.email(), /email/],
])('refuses "%s" with the complaint that helps', async (text, c, message) => {
  const error = await failureOf(read(entity({ name: 'R', fields: { c } }), `<r><c>${text}</c></r>`))
  expect(error).toMatchObject({ code: 'SCHEMA', message: expect.stringMatching(message) })
})

it.each(['price', 'price.#text'])('reads text beside an attribute at the key %s', async (amount) => {
  const fields = { amount: z.number(), currency: z.string().optional() }
  const Item = entity({ name: 'Item', fields, keys: { amount, currency: 'price.@currency' } })
  expect(await read(Item, '<r><price currency="EUR">5</price></r>')).toEqual({ amount: 5, currency: 'EUR' })
  expect(await read(Item, '<r><price>5</price></r>')).toEqual({ amount: 5 })
})

it('does not take another document for an empty list', async () => {
  const body = '<error><code>1</code><message>No</message></error>'
  expect(await failureOf(read(list(Post), body))).toMatchObject({ code: 'SCHEMA' })
  expect(await failureOf(read(list(Post), body, { unwrap: 'rows.row' }))).toMatchObject({ code: 'SCHEMA' })
})

it('reads a page with its total', async () => {
  const pagination = paginate.page({ items: 'row', total: '@total' })
  const resources = { posts: resource({ path: '/posts', entity: Post, pagination }) }
  const { client } = await connect({ resources }, `<rows total="3">${rows(1)}</rows>`)
  expect(await client.posts.list()).toMatchObject({ items: posts(1), total: 3, pageCount: 3 })
})

it('writes an entity as it reads it', async () => {
  const routes = {
    create: { bodyFormat: xml.with({ root: 'post', declaration: false }), responseFormat: xml },
  }
  const resources = { posts: resource({ path: '/posts', entity: Post, routes }) }
  const { client, server } = await connect({ resources, codecs: [] }, ({ text }) => text)
  expect(await client.posts.create({ id: 7, title: '<a> & b' })).toEqual({ id: 7, title: '<a> & b' })
  expect(server.requests[0]).toMatchObject({
    text: '<post id="7"><title>&lt;a&gt; &amp; b</title></post>',
    headers: { 'content-type': 'application/xml', accept: 'application/xml' },
  })
})

it('takes the root from "wrap", and keeps CDATA', async () => {
  const bodyFormat = xml.with({ root: false, declaration: false })
  const send = endpoint({
    method: 'POST',
    path: '/',
    body: z.object({ a: z.any() }),
    wrap: 'post',
    bodyFormat,
  })
  const { client, server } = await connect({ endpoints: { send } }, '<ok/>')
  await client.send({ body: { a: cdata('<') } })
  expect(server.requests[0]!.text).toBe('<post><a><![CDATA[<]]></a></post>')
})

it.each([
  ['<Error><Code>NoKey</Code><Message>No</Message></Error>', { apiCode: 'NoKey', apiMessage: 'No' }],
  ['<error code="7">No</error>', { apiCode: '7', apiMessage: 'No' }],
  ['<error>No</error>', { apiMessage: 'No' }],
  ['<errors><error field="title">Blank</error></errors>', { fieldErrors: { title: ['Blank'] } }],
  [
    '<r><errors><error><field>title</field><message>Blank</message></error></errors></r>',
    { fieldErrors: { title: ['Blank'] } },
  ],
  ['<broken>', { status: 422 }],
])('reads the refusal %s', async (body, expected) => {
  expect(await failureOf(read(Post, body, {}, { status: 422 }))).toMatchObject(expected)
})

it('lets the HTTP charset outrank the declaration', async () => {
  const body = '<?xml version="1.0" encoding="ISO-8859-1"?><r>é</r>'
  expect(await read(z.string(), Buffer.from(body, 'latin1'))).toBe('é')
  expect(await read(z.string(), body, {}, { contentType: 'text/xml; charset=utf-8' })).toBe('é')
})

it('names the call and the place of malformed XML', async () => {
  expect(await failureOf(read(Post, '<r>\n<a></r>'))).toMatchObject({
    code: 'PARSE',
    operation: 'read',
    line: 2,
    column: 7,
  })
})

it("asks for the types of its codecs, and reads a count with the list's codec", async () => {
  const server = await serve(({ url }, response) => {
    response.setHeader('content-type', 'application/xml')
    response.end(url.startsWith('/count') ? '<r><n>7</n></r>' : '<rows><row><id>1</id></row></rows>')
  })
  const Row = entity({ name: 'Row', fields: { id: z.number() } })
  const pagination = paginate.page({ items: 'row', total: { path: '/count', at: 'n' } })
  const api = defineApi({
    name: 'x',
    resources: { rows: resource({ path: '/rows', entity: Row, responseFormat: xml, pagination }) },
  })
  const client = createClient(api, { baseUrl: server.url })
  onTestFinished(() => client.$close())
  expect(await client.rows.list()).toMatchObject({ items: [{ id: 1 }], total: 7 })
  await client.$raw({ path: '/rows', codecs: [xml] })
  expect(server.requests.at(-1)!.headers.accept).toBe('application/json, application/xml;q=0.9, */*;q=0.8')
})
