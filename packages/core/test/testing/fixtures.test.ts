import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { apiKey, bearer, defineApi, DefinitionError, paginate, resource } from '../../src/index.ts'
import { clientCredentials } from '../../src/oauth.ts'
import { createMock, FixtureError, fixtures, UnmatchedRequestError } from '../../src/testing.ts'
import { apiPost, blog, clientOf, Post } from '../support/blog.ts'
import { startJsonServer } from '../support/json-server.ts'
import { OIDC_CLIENTS, startOidc } from '../support/oidc.ts'
import { failureOf, gate, reply, serve } from '../support/server.ts'

/** Where a replay is pointed: nothing is sent there. */
const GONE = 'http://127.0.0.1:9'

function setUp(api: any = blog) {
  const dir = mkdtempSync(join(tmpdir(), 'fixtures-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const file = join(dir, 'a.json')
  const open = (url, options = {}, own = {}): any =>
    clientOf(api, url, {
      transport: fixtures({ dir, name: 'a', mode: 'auto', ...own }),
      overrides: api === blog ? { me: { cache: false } } : {},
      retry: false,
      ...options,
    })
  return { dir, file, open, stored: () => readFileSync(file, 'utf8') }
}

test.each([
  ['numbers', paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })],
  ['links', paginate.link({ page: '_page', size: '_limit' })],
])(
  'a walk by %s recorded from json-server replays with the server gone, and records the same again',
  async (_by, pagination) => {
    const posts = Array.from({ length: 7 }, (_, index) => apiPost(index + 1))
    const { open, stored } = setUp(
      defineApi({
        name: 'blog',
        resources: { posts: resource({ path: '/posts', entity: Post, pagination }) },
      }),
    )
    const [server, other] = [await startJsonServer({ posts }), await startJsonServer({ posts })]
    const live = await open(server.url).posts.all({ pageSize: 3 })
    await server.stop()
    expect([live.length, server.lines.length]).toEqual([7, 3])
    expect(await open(server.url).posts.all({ pageSize: 3 })).toEqual(live)
    expect(await open(GONE).posts.all({ pageSize: 3 })).toEqual(live)
    const first = stored()
    await open(other.url, {}, { mode: 'record' }).posts.all({ pageSize: 3 })
    expect([stored(), other.lines.length]).toEqual([first, 3])
  },
)

test('recorded with key=one in the form and replayed with key=two, neither is on disk and the replay matches', async () => {
  const { open, stored } = setUp()
  const server = await serve(({ text }) => ({
    raw: text,
    form: Object.fromEntries(new URLSearchParams(text)),
  }))
  const send = (url, key) =>
    open(url).$raw({ method: 'POST', path: '/x', bodyFormat: 'form', body: { key, n: 1 } })
  await send(server.url, 'one')
  expect((await send(GONE, 'two')).data.form.n).toBe('1')
  expect(stored()).not.toMatch(/\b(one|two)\b/)
})

test.each(['../../x', '/x', 'a/../../x', '..\\x', 'C:x', '', 'a\0'])('the name %j is refused', (name) => {
  expect(() => fixtures({ dir: 'fixtures', name })).toThrow(DefinitionError)
})

test('credentials of any name, signatures, cookies, their echoes and what redact names stay off the disk', async () => {
  const { open, stored } = setUp()
  const server = await serve(({ url, headers }, response) =>
    reply(
      response,
      200,
      {
        url,
        said: `by ${String(headers['x-mac'])}`,
        user: { ssn: 123_456, card: 'is 4111-1111' },
        key: 'PROJ-1',
        nextPageToken: 'cursor-2',
        was: 'crumb-of-cookie',
      },
      { 'set-cookie': 'sid=crumb-of-cookie; Path=/', 'x-tenant': 'acme', link: `<${url}>; rel="self"` },
    ),
  )
  const auth = (secret) => ({
    authenticate: () => ({
      query: { k: secret },
      sign: () => ({ headers: { 'x-mac': `mac-of-${secret}` }, query: { s: `s${secret}` } }),
    }),
  })
  const redact = { headers: ['X-Tenant'], keys: ['SSN'], patterns: [/\d{4}-\d{4}/] }
  await open(server.url, { auth: auth('zq1') }, { redact }).$raw({ path: '/x' })
  expect(stored()).not.toMatch(/zq1|crumb|acme|123456|4111/)
  const { data } = await open(GONE, { auth: auth('zq2') }, { redact }).$raw({ path: '/x' })
  expect(data).toMatchObject({
    key: 'PROJ-1',
    nextPageToken: 'cursor-2',
    user: { ssn: 0, card: 'is REDACTED' },
  })
})

test('a secret is taken out of an earlier response once it is used as a credential', async () => {
  const { open, stored } = setUp()
  const client = open((await serve(() => ({ t: 'issued-earlier' }))).url)
  const { data } = await client.$raw({ path: '/login' })
  await client.$with({ auth: apiKey({ header: 'x-t', value: data.t }) }).$raw({ path: '/me' })
  expect(stored()).not.toContain('issued-earlier')
})

test('an OAuth flow with a renewal replays with other secrets, and no token is on disk', async () => {
  const { open, stored } = setUp()
  const oidc = await startOidc()
  onTestFinished(() => oidc.stop())
  const issued = []
  oidc.provider.on('grant.success', ({ body }: any) => issued.push(body.access_token))
  const run = async (url, app) => {
    const client = open(`${url}/api`, {
      auth: bearer(clientCredentials({ tokenUrl: `${url}/token`, ...app })),
    })
    const first = await client.me()
    oidc.rejectAccessTokens()
    return [first, await client.me()]
  }
  const live = await run(oidc.issuer, OIDC_CLIENTS.post)
  expect(await run(GONE, { ...OIDC_CLIENTS.post, clientId: 'other', clientSecret: 'dummy' })).toEqual(live)
  expect(issued).toHaveLength(2)
  for (const secret of [...issued, OIDC_CLIENTS.post.clientSecret]) expect(stored()).not.toContain(secret)
})

test('sequences, errors, redirects, exact numbers, bytes, streams and uploads replay as they were', async () => {
  const { open, stored } = setUp()
  const numbers = '{"big":12345678901234567890,"price":1.10}'
  let count = 0
  const server = await serve(({ url, headers }, response) => {
    const send = (type, body) => void response.writeHead(200, { 'content-type': type }).end(body)
    if (url === '/drop') return void response.destroy()
    if (url === '/moved')
      return reply(response, 302, undefined, { location: `http://${headers.host}/numbers` })
    if (url === '/numbers') return send('application/json', numbers)
    if (url === '/bytes') return send('image/png', Buffer.of(0, 255, 128))
    if (url === '/latin') return send('text/plain; charset=latin1', Buffer.from('café', 'latin1'))
    return reply(response, ++count === 1 ? 503 : 200, { count })
  })
  const run = async (client) => [
    (await failureOf(client.$raw({ path: '/count' }))).status,
    (await client.$raw({ path: '/count' })).data,
    (await failureOf(client.$raw({ path: '/drop' }))).code,
    (await client.$raw({ path: '/moved' })).text(),
    [...(await client.$raw({ path: '/bytes' })).bytes()],
    (await client.$raw({ path: '/latin' })).text(),
    await new Response((await client.$raw({ path: '/numbers', stream: true })).body).text(),
    (
      await client.$raw({
        method: 'POST',
        path: '/up',
        idempotencyKey: true,
        bodyFormat: 'multipart',
        body: { file: new Blob(['x']) },
      })
    ).data,
  ]
  const expected = [503, { count: 2 }, 'CONNECTION', numbers, [0, 255, 128], 'café', numbers, { count: 3 }]
  expect(await run(open(server.url))).toEqual(expected)
  expect(await run(open(GONE))).toEqual(expected)
  expect(stored()).toContain('"big": 12345678901234567890')
})

test('a time-out is recorded, and replays at once', async () => {
  const { open } = setUp()
  const server = await serve(() => gate().opened)
  expect((await failureOf(open(server.url, { timeout: 20 }).me())).code).toBe('TIMEOUT')
  expect((await failureOf(open(GONE).me())).code).toBe('TIMEOUT')
})

test('two clients that record one file lose nothing, and the order of their calls does not show', async () => {
  const { open, stored } = setUp()
  const transport = createMock()
  transport.on('*').reply(({ path }) => ({ path }))
  const record = async (...paths) => {
    const clients = paths.map(() => open(GONE, {}, { mode: 'record', transport }))
    await Promise.all(paths.map((path, index) => clients[index].$raw({ path })))
    return stored()
  }
  const first = await record('/a', '/b')
  expect(JSON.parse(first).exchanges).toHaveLength(2)
  expect(await record('/b', '/a')).toBe(first)
})

const SAMPLE = `{
  "version": 1,
  "exchanges": [
    {
      "request": { "method": "GET", "url": "http://127.0.0.1/me" },
      "response": { "status": 200, "headers": { "content-type": "application/json" }, "json": { "name": "Zoë" } }
    }
  ]
}
`

test.each([
  ['as written', SAMPLE],
  ['with a BOM and CRLF', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le').swap16()],
])('a version 1 file opens %s, and a request that it lacks is refused', async (_how, content) => {
  const { open, file } = setUp()
  writeFileSync(file, content)
  expect(await open(GONE).me()).toEqual({ name: 'Zoë' })
  const error = await failureOf(open(GONE).stats())
  expect(error).toBeInstanceOf(UnmatchedRequestError)
  expect(error.nearest).toEqual(['GET http://127.0.0.1/me'])
})

test.each([
  '',
  SAMPLE.slice(0, 80),
  '[]',
  SAMPLE.replace('"version": 1', '"version": 2'),
  SAMPLE.replace('200', '"ok"'),
])('damaged or newer file %# is named, and never overwritten', async (content) => {
  const { open, file, stored } = setUp()
  writeFileSync(file, content)
  for (const mode of ['auto', 'record', 'replay']) {
    const error = await failureOf(open(GONE, {}, { mode, transport: createMock() }).me())
    expect(error).toBeInstanceOf(FixtureError)
    expect(error.message).toContain(file)
  }
  expect(stored()).toBe(content)
})

test('in CI nothing is recorded unless asked for', async () => {
  const { open, file } = setUp()
  const server = await serve(() => ({}))
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('CI', 'true')
  await expect(open(server.url, {}, { mode: undefined }).me()).rejects.toThrow(FixtureError)
  expect(server.requests).toEqual([])
  vi.stubEnv('CI', '')
  await open(server.url, {}, { mode: undefined }).me()
  expect(existsSync(file)).toBe(true)
})
