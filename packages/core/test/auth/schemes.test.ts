import { createHmac } from 'node:crypto'
import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { apiKey } from '../../src/auth/api-key.ts'
import { basic } from '../../src/auth/basic.ts'
import { combineAuth } from '../../src/auth/combine.ts'
import { digest } from '../../src/auth/digest.ts'
import { signer } from '../../src/auth/signer.ts'
import { AuthError, bearer, DefinitionError } from '../../src/index.ts'
import { blog, blogRoute, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

it('sends a token with another prefix, and a key in a header or the query', async () => {
  const auth = combineAuth(
    bearer('t', { prefix: 'Token' }),
    apiKey({ header: 'X-App', value: async () => 'h' }),
    apiKey({ query: 'app', value: 'a&b' }),
  )
  const { client, server } = await connect(blog, blogRoute, { auth })
  await client.$raw({ path: '/x?a=1' })
  expect(server.requests[0]).toMatchObject({
    url: '/x?a=1&app=a%26b',
    headers: { authorization: 'Token t', 'x-app': 'h' },
  })
})

it.each([
  ['json', '{"a":1,"app":"the-key"}'],
  ['form', 'a=1&app=the-key'],
  ['multipart', 'name="app"\r\n\r\nthe-key'],
])('puts a key in a %s body', async (bodyFormat, expected) => {
  const { client, server } = await connect(blog, () => ({}), {
    auth: apiKey({ body: 'app', value: 'the-key' }),
  })
  const body = { a: 1 }
  await client.$raw({ method: 'POST', path: '/x', body, bodyFormat })
  expect(server.requests[0].text).toContain(expected)
  expect(body).toEqual({ a: 1 })
})

it('renews one of several credentials, and keeps the others', async () => {
  const { client, server } = await connect(
    blog,
    ({ headers }, response) => (headers['x-key'] === 'new' ? {} : reply(response, 401)),
    {
      auth: combineAuth(
        basic('a', 'b'),
        apiKey({ header: 'x-key', value: { getToken: () => 'old', refreshToken: () => 'new' } }),
      ),
    },
  )
  await client.me()
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Basic YTpi', 'Basic YTpi'])
})

it('fails with one error when several providers have no token', async () => {
  const auth = combineAuth(
    bearer(async () => undefined),
    apiKey({ query: 'k', value: () => undefined }),
  )
  const { client } = await connect(blog, blogRoute, { auth })
  await expect(client.me()).rejects.toThrow(AuthError)
})

it.each([
  ['basic', (secret) => basic('ann', secret)],
  ['digest', (secret) => digest('ann', secret)],
  ['apiKey', (value) => apiKey({ query: 'k', value })],
  ['signer', (id) => signer({ identity: () => id, sign: () => undefined })],
  ['combineAuth', (token) => combineAuth(basic('app', 'pw'), bearer(token, { header: 'x-user' }))],
])('caches reads for each identity of %s', async (_, authOf) => {
  const { client, server } = await connect(blog, blogRoute)
  for (const secret of ['one', 'two', 'one']) await client.me({ auth: authOf(secret) })
  expect(server.requests).toHaveLength(2)
})

it('caches nothing when one of several states no identity', async () => {
  const auth = combineAuth(bearer('t'), { authenticate: () => ({ headers: { cookie: 'a' } }) })
  const { client, server } = await connect(blog, blogRoute, { auth })
  await client.me()
  await client.me()
  expect(server.requests).toHaveLength(2)
})

it('uses a token that is set after login, and then the one swapped in', async () => {
  let token
  const { client, server } = await connect(blog, blogRoute, { auth: bearer(() => token) })
  await client.stats()
  await expect(client.me()).rejects.toThrow(AuthError)
  for (token of ['ann', 'bob']) await client.me()
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    'Bearer ann',
    'Bearer bob',
  ])
})

it('signs the final URL and body of each attempt and redirect, as in the documented HMAC example', async () => {
  const hmac = signer({
    identity: 'key-1',
    sign({ method, url, body = '' }) {
      if (typeof body !== 'string' && !(body instanceof Uint8Array)) throw new Error('cannot sign a stream')
      const timestamp = String(Date.now())
      const mac = createHmac('sha256', 'secret').update(`${timestamp}\n${method}\n${url}\n`).update(body)
      return { headers: { 'x-key-id': 'key-1', 'x-timestamp': timestamp, 'x-signature': mac.digest('hex') } }
    },
  })
  const statuses = [503, 307, 200]
  const stamp = signer({ identity: '', sign: () => ({ query: { left: String(statuses.length) } }) })
  const { client, server } = await connect(
    blog,
    (_, response) => reply(response, statuses.shift(), {}, { location: '/y', 'retry-after': '0' }),
    { auth: combineAuth(apiKey({ body: 'app', value: 'k' }), stamp, hmac) },
  )
  await client.$raw({ method: 'PUT', path: '/x', body: { title: 'é' } })
  expect(server.lines()).toEqual(['PUT /x?left=3', 'PUT /x?left=2', 'PUT /y?left=1'])
  for (const { url, headers, text } of server.requests) {
    const signed = `${String(headers['x-timestamp'])}\nPUT\n${server.url}${url}\n${text}`
    expect(headers['x-signature']).toBe(createHmac('sha256', 'secret').update(signed).digest('hex'))
  }
})

it.each([
  ['ann', 'hunter2', 'hunter2'],
  ['ann', 'pä"ss/wört s3cret', 's3cret'],
  ['sk_live_s3cret', '', 's3cret'],
])('shows nothing of basic(%j, %j) that the API quotes', async (username, password, secret) => {
  const { client, server } = await connect(
    blog,
    ({ headers: { authorization } }, response) => {
      const quoted = password || username
      const json = JSON.stringify({
        message: [authorization, quoted].join(' '),
        form: new URLSearchParams({ quoted }).toString(),
      })
      response
        .writeHead(401, { 'content-type': 'application/json' })
        .end(json.replace('ä', '\\u00e4').replace('ö', '\\u00f6'))
    },
    { auth: basic(username, password) },
  )
  const error = await failureOf(client.me())
  const text = inspect(error, { depth: 9, showHidden: true }) + JSON.stringify(error) + error.response.text()
  expect(error.apiMessage).toBe('Basic [redacted] [redacted]')
  expect(text).not.toContain(secret)
  expect(text).not.toContain(server.requests[0].headers.authorization.slice(6))
})

it.each([
  () => basic('a:b', 'c'),
  () => basic('a', undefined),
  () => digest(undefined, 'b'),
  () => apiKey({ value: 'k' }),
  () => apiKey({ header: 'a', query: 'b', value: 'k' }),
  () => apiKey({ header: 'a', value: undefined }),
  () => combineAuth('token'),
  () => signer({ identity: 'a' }),
])('refuses a mistake at once (%#)', (make) => expect(make).toThrow(DefinitionError))
