import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, fetchTransport, paginate } from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const SECRET = '12345:s3cr3t-Value'

async function failing(path, params, method = 'POST') {
  const api = defineApi({ name: 'chat', endpoints: { send: endpoint({ method, path }) } })
  const output: unknown[] = []
  const write = (line) => output.push(line)
  const { client } = await connect(
    api,
    ({ url }, response) => reply(response, 404, { message: `no route for ${decodeURIComponent(url)}` }),
    { logger: { log: write, warn: write, error: write }, logLevel: 'debug' },
  )
  for (const name of ['request', 'response', 'error', 'invalidate']) client.$on(name, write)
  const error = await failureOf(client.send({ params }))
  return { error, printed: inspect([error, error.response.url, output], { depth: 9 }) }
}

describe('a secret in a path', () => {
  it.each([
    ['/hooks/{webhookToken}', { webhookToken: SECRET }, '/hooks/[redacted]'],
    ['/bot{token}/sendMessage', { token: SECRET }, '/bot[redacted]/sendMessage'],
    ['/hooks/{id}/{secret}.json', { id: 7, secret: SECRET }, '/hooks/7/[redacted].json'],
    ['/käse/{+token}', { token: `a/${SECRET}` }, '/k%C3%A4se/[redacted]'],
    ['/feed?t={apiKey}&v=2', { apiKey: SECRET }, '/feed?t=[redacted]&v=2'],
  ])('reaches no error, event or log: %s', async (path, params, shown) => {
    const { error, printed } = await failing(path, params)
    expect(error.url.replace(/^http:\/\/[^/]+/, '')).toBe(shown)
    expect(printed).not.toContain('s3cr3t')
  })

  it('leaves other placeholders readable', async () => {
    const { error } = await failing('/posts/{slug}', { slug: 'hello-world' }, 'GET')
    expect(error.message).toMatch(/no route for \/posts\/hello-world .*\/posts\/hello-world\)/)
  })
})

it('hides the whole of a secret that contains the text after it', async () => {
  const { printed } = await failing('/feeds/{token}.{format}', { token: 'head.s3cr3t.s3cr3t', format: 'rss' })
  expect(printed).toContain('/feeds/[redacted].rss')
  expect(printed).not.toContain('s3cr3t')
})

it.each(['jwt', 'webhookKey', 'signature', 'cardNumber'])(
  'hides {%s} in invalidated paths too',
  async (name) => {
    const { printed } = await failing(`/hooks/{${name}}`, { [name]: SECRET })
    expect(printed).not.toContain('s3cr3t')
  },
)

const hooks = defineApi({
  name: 'hooks',
  endpoints: {
    send: endpoint({ method: 'POST', path: '/hooks/{token}' }),
    list: endpoint({
      method: 'GET',
      path: '/hooks/{token}',
      response: z.array(z.number()),
      pagination: paginate.link(),
    }),
  },
})
const params = { token: 's3cr3t-value' }

it('hides a secret in the advice about a redirected write', async () => {
  const { client } = await connect(hooks, ({ url }, response) =>
    reply(response, 301, {}, { location: `${url}/` }),
  )
  const error = await failureOf(client.send({ params }))
  expect(error.message).toContain('/hooks/[redacted]/')
  expect(inspect(error)).not.toContain('s3cr3t')
})

it("hides a secret that the runtime's fetch quotes", async () => {
  const fetch = (url) => Promise.reject(new TypeError(`error sending request for url (${url})`))
  const { client } = await connect(hooks, () => ({}), { transport: fetchTransport({ fetch }) })
  expect(inspect(await failureOf(client.send({ params })))).not.toContain('s3cr3t')
})

it("hides a secret in the query of a raw call's template", async () => {
  const { client } = await connect(hooks, () => ({}))
  const events = []
  client.$on('request', (event) => events.push(event))
  await client.$raw({ path: '/hooks?token=s3cr3t-value' })
  expect(events).toMatchObject([{ template: '/hooks?token=[redacted]' }])
})

describe("a page's next", () => {
  const twoPages = ({ url }, response) =>
    url.endsWith('/2') ? [2] : reply(response, 200, [1], { link: `<${url}/2>; rel="next"` })

  it('holds no secret of the path, and resumes only with the same secret', async () => {
    const { client, server } = await connect(hooks, twoPages)
    const { next: after } = await client.list({ params })
    expect(Buffer.from(after.split('.')[0], 'base64url').toString()).not.toContain('s3cr3t')
    expect((await client.list({ params, after })).items).toEqual([2])
    expect(server.lines().at(-1)).toBe('GET /hooks/s3cr3t-value/2')
    expect(await failureOf(client.list({ params: { token: 'other' }, after }))).toMatchObject({
      code: 'INPUT',
    })
  })

  it('resumes from a stored token that holds the secret', async () => {
    const { client } = await connect(hooks, twoPages)
    const stored = '{"v":1,"operation":"list","params":"s3cr3t-value","link":"./hooks/s3cr3t-value/2?"}'
    const after = Buffer.from(stored).toString('base64url')
    expect((await client.list({ params, after })).items).toEqual([2])
  })
})
