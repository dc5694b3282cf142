import { createHash } from 'node:crypto'
import { describeWith, startHttpbin } from '@restwright/test-services'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { basic } from '../../src/auth/basic.ts'
import { answerChallenge, openSession } from '../../src/auth/digest-answer.ts'
import { digest } from '../../src/auth/digest.ts'
import { fetchTransport, UnauthorizedError } from '../../src/index.ts'
import { randomId } from '../../src/util/text/random.ts'
import { blog, clientOf, connect } from '../support/blog.ts'
import { reply } from '../support/server.ts'

vi.mock(import('../../src/util/text/random.ts'), async (original) => {
  const values = await original()
  return { ...values, randomId: vi.fn(values.randomId) }
})

describeWith('httpbin', 'against httpbin', () => {
  let httpbin
  beforeAll(async () => void (httpbin = await startHttpbin()), 60_000)
  afterAll(() => httpbin.stop())

  describe.each([
    ['undici', {}],
    ['fetch', { transport: fetchTransport() }],
  ])('on %s', (_, options) => {
    function recorded(auth) {
      const client = clientOf(blog, httpbin.url, { auth, ...options })
      const statuses = []
      client.$on('response', ({ status }) => statuses.push(status))
      return { client, statuses }
    }

    it.each(['auth/MD5', 'auth/SHA-256', 'auth-int/MD5', 'auth-int/SHA-256'])(
      'answers %s, and later calls cost one request',
      async (kind) => {
        const { client, statuses } = recorded(digest('ann', 'password'))
        const path = `/digest-auth/${kind.replace('/', '/ann/password/')}`
        expect((await client.$raw({ path })).data).toEqual({ authenticated: true, user: 'ann' })
        // With no query, on which httpbin's own check fails.
        await client.$raw({ path })
        expect(statuses).toEqual([401, 200, 200])
      },
    )

    it('gives up on a wrong password after one answer', async () => {
      const { client, statuses } = recorded(digest('ann', 'wrong'))
      await expect(client.$raw({ path: '/digest-auth/auth/ann/right' })).rejects.toThrow(UnauthorizedError)
      expect(statuses).toEqual([401, 401])
    })

    it('passes basic auth in UTF-8', async () => {
      const { client } = recorded(basic('zoë', 'p:€'))
      expect((await client.$raw({ path: '/basic-auth/zo%C3%AB/p:%E2%82%AC' })).data.user).toBe('zoë')
    })
  })
})

it.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('gives the %s response of RFC 7616, section 3.9.1', async (algorithm, expected) => {
  const session = openSession(
    `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, ` +
      'nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"',
  )
  vi.mocked(randomId).mockReturnValueOnce('f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ')
  const login = { username: 'Mufasa', password: 'Circle of Life' }
  expect(await answerChallenge(session, login, { method: 'GET' }, '/dir/index.html')).toContain(expected)
})

const fieldsOf = (header = '') =>
  Object.fromEntries([...header.matchAll(/([\w*]+)=(?:"(.*?)"|([^,]*))/g)].map(([, k, a, b]) => [k, a ?? b]))

/** Checks answers as RFC 7616 says, and refuses a count that it has seen. */
function guarded({ algorithm = 'MD5', qop = 'auth', more = '' } = {}) {
  const name = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' }[
    algorithm.replace('-sess', '')
  ]
  const hash = (...parts) => createHash(name).update(parts.join(':')).digest('hex')
  const state = { nonce: 'first', seen: new Set(), hash }
  const route = ({ method, url, headers, text }, response) => {
    const { nonce, nc, cnonce, uri, opaque, response: given } = fieldsOf(headers.authorization)
    const secret = hash('zoë', 'a, b', 'pw')
    const key = algorithm.endsWith('-sess') ? hash(secret, nonce, cnonce) : secret
    const target = qop === 'auth-int' ? hash(method, url, hash(text)) : hash(method, url)
    const isRight = given === (qop ? hash(key, nonce, nc, cnonce, qop, target) : hash(key, nonce, target))
    if (isRight && uri === url && opaque === 'o' && nonce === state.nonce && !state.seen.has(nonce + nc)) {
      state.seen.add(nonce + nc)
      return {}
    }
    const challenge = `Digest realm="a, b", nonce="${state.nonce}", opaque="o", algorithm=${algorithm}`
    const rest = `${qop && `, qop="${qop}"`}${isRight ? ', stale=true' : ''}${more}`
    return reply(
      response,
      401,
      {},
      { 'www-authenticate': ['Negotiate abc==', challenge + rest, 'Basic realm="x"'] },
    )
  }
  return { state, route }
}

it.each([
  { algorithm: 'MD5-sess' },
  { algorithm: 'SHA-256-sess', qop: 'auth-int' },
  { algorithm: 'SHA-512-256' },
  { qop: '' },
])('answers %j among other challenges', async (options) => {
  const { client, server } = await connect(blog, guarded(options).route, { auth: digest('zoë', 'pw') })
  expect((await client.$raw({ method: 'POST', path: '/x?a=1', body: { a: 'é' } })).status).toBe(200)
  expect(fieldsOf(server.requests[1].headers.authorization)['username*']).toBe("UTF-8''%7A%6F%C3%AB")
})

it('hides the user name where the server asks for that', async () => {
  const { route, state } = guarded({ more: ', userhash=true' })
  const { client, server } = await connect(blog, route, { auth: digest('zoë', 'pw') })
  await client.$raw({ path: '/x' })
  expect(fieldsOf(server.requests[1].headers.authorization).username).toBe(state.hash('zoë', 'a, b'))
})

it('counts each use of a nonce across calls at once, and moves on from a stale one', async () => {
  const { route, state } = guarded()
  const { client, server } = await connect(blog, route, { auth: digest('zoë', 'pw') })
  await Promise.all([1, 2, 3].map(() => client.$raw({ path: '/x' })))
  server.requests.length = 0
  state.nonce = 'second'
  await client.$raw({ path: '/x' })
  await client.$raw({ path: '/x' })
  expect(server.requests.map(({ headers }) => fieldsOf(headers.authorization))).toMatchObject([
    { nonce: 'first', nc: '00000004' },
    { nonce: 'second', nc: '00000001' },
    { nonce: 'second', nc: '00000002' },
  ])
})

it('prefers SHA-256 to MD5, and answers nothing that it does not know', () => {
  const offer = (...names) =>
    openSession(names.map((name) => `Digest nonce="n", algorithm=${name}`).join(', '))
  expect(offer('MD5', 'other', 'SHA-256').params.get('algorithm')).toBe('SHA-256')
  expect([offer('other'), openSession('Basic realm="x"')]).toEqual([undefined, undefined])
})
