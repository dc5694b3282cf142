import { Keyv } from 'keyv'
import { expect, it, vi } from 'vitest'
import { bearer, DefinitionError, fetchTransport } from '../../src/index.ts'
import { clientCredentials } from '../../src/oauth.ts'
import { clientOf } from '../support/blog.ts'
import { OIDC_CLIENTS, TOKEN_LIFETIME } from '../support/oidc.ts'
import { failureOf } from '../support/server.ts'
import { api, atOnce, pass, printed, realServer } from './support.ts'

/** A client whose transport answers everything itself. */
function mocked(options, answer = (_request) => ({ access_token: 'the-token', expires_in: 600 })) {
  const send = vi.fn(async (request) => {
    const body = request.operation === 'me' ? {} : answer(request)
    return body.status ? body : { status: 200, body: JSON.stringify(body) }
  })
  const tokens = clientCredentials({ clientId: 'my-app', clientSecret: 'the_s3cret', ...options })
  const client = clientOf(api, 'https://api.example', { auth: bearer(tokens), transport: { send } })
  return { client, sent: () => send.mock.calls.map(([request]) => request) }
}
const tokenUrl = 'https://auth.example/token'

it.each([
  ['basic', 'undici', {}],
  ['post', 'fetch', { transport: fetchTransport() }],
])(
  'gets one token for 50 calls at once, and one more each time it ends (%s, %s)',
  async (method, _, options) => {
    const { oidc } = await realServer()
    const tokens = clientCredentials({
      issuer: oidc.issuer,
      ...OIDC_CLIENTS[method],
      scope: ['read', 'write'],
    })
    const client = clientOf(api, oidc.apiUrl, { auth: bearer(tokens), ...options })
    for (const cause of [() => {}, oidc.rejectAccessTokens, () => pass(TOKEN_LIFETIME + 1000)]) {
      oidc.grants.length = 0
      cause()
      const answers = await atOnce(50, () => client.me())
      expect(answers.filter(({ scope }) => scope === 'read write')).toHaveLength(50)
      expect(oidc.grants).toEqual(['client_credentials'])
    }
  },
)

it('shares a token through a store, but not between scopes', async () => {
  const { oidc } = await realServer()
  const options = { tokenUrl: oidc.tokenUrl, ...OIDC_CLIENTS.basic, store: new Keyv() }
  for (const scope of ['read write', 'write read', 'read']) {
    await clientOf(api, oidc.apiUrl, { auth: bearer(clientCredentials({ ...options, scope })) }).me()
  }
  expect(oidc.grants).toHaveLength(2)
})

it('reports a wrong secret without showing it', async () => {
  const { oidc } = await realServer()
  const tokens = clientCredentials({
    tokenUrl: oidc.tokenUrl,
    clientId: 'basic-app',
    clientSecret: 'wrong-s3cret',
  })
  const error = await failureOf(clientOf(api, oidc.apiUrl, { auth: bearer(tokens) }).me())
  expect(error).toMatchObject({
    code: 'AUTH',
    status: 401,
    oauthCode: 'invalid_client',
    signInRequired: false,
  })
  expect(printed(error)).not.toContain('s3cret')
})

it("sends the token request through the client's transport, with the extra parameters", async () => {
  const { client, sent } = mocked({
    tokenUrl,
    scope: 'read',
    params: { audience: 'a', resource: ['x', 'y'] },
  })
  await client.me()
  expect(sent()).toMatchObject([
    {
      operation: 'oauth.token',
      url: tokenUrl,
      headers: {
        authorization: `Basic ${btoa('my-app:the_s3cret')}`,
        'content-type': expect.stringContaining('application/x-www-form-urlencoded'),
      },
      body: 'scope=read&audience=a&resource=x&resource=y&grant_type=client_credentials',
    },
    { headers: { authorization: 'Bearer the-token' } },
  ])
})

it.each([
  '{"access_token":"t","token_type":"BearerToken","expires_in":"600","refresh_token":null,"scope":["a"]}',
  '\uFEFF{"access_token":"t","expires_in":0,"id_token":"not read"}',
  'access_token=t&token_type=bearer',
])('reads the token response %s', async (body) => {
  const { client, sent } = mocked({ tokenUrl }, () => ({ status: 200, body }))
  await client.me()
  await client.me()
  expect(
    sent()
      .map(({ headers }) => headers.authorization)
      .slice(1),
  ).toEqual(['Bearer t', 'Bearer t'])
})

it('goes on when the store fails or holds a newer format, and leaves that record alone', async () => {
  const onError = vi.fn()
  const set = vi.fn()
  for (const get of [async () => '{"version":2}', () => new Promise(() => {})]) {
    const store = { get, set, has: vi.fn(), delete: vi.fn() }
    expect(await mocked({ tokenUrl, store, onError, storeTimeout: 5 }).client.me()).toEqual({})
  }
  expect(set).not.toHaveBeenCalled()
  expect(onError.mock.calls.join()).toMatch(/of format 2.*failed to read/)
})

it('falls back to OAuth metadata, and does not remember a failed discovery', async () => {
  const issuer = 'https://auth.example'
  const answers = [
    { status: 503 },
    { status: 404 },
    { issuer, token_endpoint: tokenUrl },
    { access_token: 't' },
  ]
  const { client, sent } = mocked({ issuer }, () => answers.shift())
  expect(await failureOf(client.me())).toMatchObject({ status: 503 })
  await client.me()
  expect(sent()[2].url).toBe(`${issuer}/.well-known/oauth-authorization-server`)
})

it.each([
  [{ issuer: 'https://other.example', token_endpoint: tokenUrl }, '"issuer"'],
  [{ issuer: 'https://auth.example', token_endpoint: 'http://auth.example/token' }, 'https'],
])('refuses the discovered %j', async (metadata, message) => {
  const { client, sent } = mocked({ issuer: 'https://auth.example' }, () => metadata)
  await expect(client.me()).rejects.toThrow(message)
  expect(sent()).toHaveLength(1)
})

it('accepts plain http on loopback only, unless the user opts in', async () => {
  for (const host of ['auth.example', 'localhost.example', '127.0.0.1.example']) {
    expect(() => mocked({ tokenUrl: `http://${host}/token` })).toThrow('allowHttp')
  }
  for (const host of ['localhost:1', '127.0.0.1', '[::1]'])
    await mocked({ tokenUrl: `http://${host}/` }).client.me()
  await mocked({ tokenUrl: 'http://auth.example/token', allowHttp: true }).client.me()
})

it.each([{}, { tokenUrl: '/token' }, { tokenUrl, clientSecret: undefined }, { tokenUrl, scopes: 'a' }])(
  'refuses the options %j at once',
  (options) => expect(() => mocked(options)).toThrow(DefinitionError),
)
