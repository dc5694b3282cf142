import { Console } from 'node:console'
import { Writable } from 'node:stream'
import pino from 'pino'
import { expect, it, vi } from 'vitest'
import { bearer } from '../../src/index.ts'
import { blog, blogRoute, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const retry = { attempts: 2, backoff: 'immediate' }
const unavailable = (_, response) => reply(response, 503, { message: 'down\nfor now' })

/** The methods of Nest's Logger, which would read a second argument as a context. */
function recorder() {
  const calls = []
  const methods = ['debug', 'log', 'warn', 'error'].map((name) => [
    name,
    (...parts) => calls.push([name, ...parts]),
  ])
  return { calls, logger: Object.fromEntries(methods), text: () => calls.flat().join('\n') }
}

function sink() {
  const lines = []
  return { lines, stream: new Writable({ write: (chunk, _, done) => (lines.push(String(chunk)), done()) }) }
}

it('logs attempts, retries and the final failure, each as one string on one line', async () => {
  const { logger, calls } = recorder()
  const { client, server } = await connect(blog, unavailable, { logger, retry })
  await failureOf(client.me())
  const plain = calls.map((call) =>
    call
      .join('|')
      .replace(server.url, '')
      .replace(/\d+ ms/, 'N ms'),
  )
  expect(plain).toEqual([
    'log|blog.me: GET /me 503 in N ms',
    'warn|blog.me: GET /me 503, retrying in N ms',
    'log|blog.me: GET /me (attempt 2) 503 in N ms',
    expect.stringMatching(
      /^error\|blog.me: GET \/me \(attempt 2\) failed after N ms: ServerError: .*down for now$/,
    ),
  ])
})

it('gives pino fields and a message', async () => {
  const { lines, stream } = sink()
  const logger = pino({ level: 'debug' }, stream).child({ app: 'x' })
  const { client } = await connect(blog, blogRoute, { logger, logLevel: 'debug' })
  await client.me()
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 20, app: 'x', attempt: 1, headers: { accept: expect.any(String) } },
    {
      level: 30,
      operation: 'me',
      status: 200,
      duration: expect.any(Number),
      msg: expect.stringContaining('/me 200'),
    },
    { level: 20, body: '{"url":"/me"}' },
  ])
})

it('writes to a console, from the level that is set', async () => {
  const { lines, stream } = sink()
  const { client } = await connect(blog, unavailable, {
    logger: new Console(stream),
    logLevel: 'warn',
    retry,
  })
  await failureOf(client.me())
  expect(lines).toEqual([expect.stringContaining('retrying'), expect.stringContaining('failed after')])
})

it('shows headers and bodies at the debug level without their secrets, even when echoed', async () => {
  const { logger, text } = recorder()
  const echo = ({ headers, url, json }, response) =>
    reply(
      response,
      200,
      { said: [headers.authorization, url, json.user.password], access_token: 'hush-5' },
      { 'set-cookie': 'id=hush-6', location: '/next?token=hush-7' },
    )
  const { client } = await connect(blog, echo, { logger, logLevel: 'debug', auth: bearer('hush-1-long') })
  await client.$raw({
    method: 'POST',
    path: '/login',
    query: { api_key: 'hush-2-long', page: 2 },
    headers: { 'x-api-key': 'hush-3', 'x-tenant': 'acme' },
    body: { user: { name: 'ada', password: 'hush-4-long' }, credentials: { pin: 'hush-8' }, id: 2n ** 64n },
  })
  expect(text()).not.toContain('hush')
  for (const shown of [
    'acme',
    'ada',
    'page=2',
    'said',
    '18446744073709551616',
    '"authorization":"[redacted]"',
  ]) {
    expect(text()).toContain(shown)
  }
})

it.each([
  ['application/x-www-form-urlencoded', 'name=ada&user[password]=hush&refresh_token=hush'],
  ['text/xml', '<u token="hush"><s:Password type="text">hush</s:Password><name>ada</name></u>'],
  ['text/xml', '<u><secret><![CDATA[hush]]></secret><name>ada</name></u>'],
  ['text/plain', '{"name":"ada","token": "hush \\" hush", '],
])('redacts named secrets in %s', async (type, body) => {
  const { logger, text } = recorder()
  const route = (_, response) => response.setHeader('content-type', type).end(body)
  const { client } = await connect(blog, route, { logger, logLevel: 'debug' })
  await client.$raw({ path: '/x', responseFormat: 'text' })
  expect(text()).toContain('ada')
  expect(text()).not.toContain('hush')
})

it('cuts a long body, and shows only the size of a huge one', async () => {
  const { logger, calls } = recorder()
  const { client } = await connect(blog, () => 'y'.repeat(300_000), { logger, logLevel: 'debug' })
  await client.$raw({ method: 'POST', path: '/x', body: { text: 'x'.repeat(50_000) } })
  expect(calls[0][1]).toMatch(/"[^x]*x{1900,2000}…/)
  expect(calls[2][1]).toContain('[300002 bytes]')
})

it('keeps out what has log: false, and still tells listeners either way', async () => {
  const { logger, calls } = recorder()
  const options = { logger, logLevel: 'debug', retry, overrides: { me: { log: false } } }
  const { client } = await connect(blog, unavailable, options)
  const heard = vi.fn()
  client.$on('request', heard)
  await failureOf(client.me())
  await failureOf(client.stats({ log: false }))
  expect(calls).toEqual([])
  await failureOf(client.me({ log: true }))
  expect(calls).toHaveLength(8)
  expect(heard).toHaveBeenCalledTimes(6)
})

it('warns of a cache store that fails', async () => {
  const { logger, calls } = recorder()
  const fail = () => Promise.reject(new Error('no route to redis://app:hush@cache'))
  const store = { getMany: fail, get: fail, set: fail, setMany: fail, delete: fail }
  const { client } = await connect(blog, blogRoute, { logger, cache: { store } })
  await client.me()
  expect(calls).toContainEqual(['warn', 'blog: the cache store failed: Error: no route to redis://cache'])
})

it('fails no call when the logger throws or rejects', async () => {
  const debug = vi.fn(() => {
    throw new Error('disk full')
  })
  const logger = { debug, info: () => Promise.reject(new Error('disk full')), warn: debug, error: debug }
  const { client } = await connect(blog, blogRoute, { logger, logLevel: 'debug' })
  expect(await client.me()).toEqual({ url: '/me' })
  expect(debug).toHaveBeenCalledTimes(2)
})
