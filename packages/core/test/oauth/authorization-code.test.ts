import { Keyv } from 'keyv'
import { expect, it } from 'vitest'
import { HOST } from '../../src/plugins/host.ts'
import { AuthError, fetchTransport } from '../../src/index.ts'
import { OAuthError } from '../../src/oauth.ts'
import { approve, OIDC_CLIENTS, TOKEN_LIFETIME } from '../support/oidc.ts'
import { failureOf } from '../support/server.ts'
import { atOnce, pass, printed, realServer, signIn } from './support.ts'

it.each(['basic', 'post', 'none'])('signs in and renews with client auth "%s"', async (method) => {
  const { oidc, instance } = await realServer()
  const { oauth, client } = instance({ clientSecret: undefined, ...OIDC_CLIENTS[method] })
  await signIn(oauth, 'ann')
  oidc.rejectAccessTokens()
  expect(await client.me()).toEqual({
    user: 'ann',
    client: OIDC_CLIENTS[method].clientId,
    scope: 'openid read',
  })
  expect(oidc.grants).toEqual(['authorization_code', 'refresh_token'])
})

it('signs in without discovery', async () => {
  const { oidc, instance } = await realServer()
  const { tokenUrl, authorizationUrl } = oidc
  const { oauth, client } = instance({ issuer: undefined, tokenUrl, authorizationUrl })
  await signIn(oauth, 'ann')
  expect(await client.me()).toMatchObject({ user: 'ann' })
})

it.each([
  ['undici', {}],
  ['fetch', { transport: fetchTransport() }],
])('spends one refresh token for 50 calls at once, rotation after rotation, on %s', async (_, options) => {
  const { oidc, instance } = await realServer()
  const { oauth, client } = instance({ store: new Keyv() }, options)
  await signIn(oauth, 'ann')
  for (const cause of [oidc.rejectAccessTokens, () => pass(TOKEN_LIFETIME + 1000), oidc.rejectAccessTokens]) {
    oidc.grants.length = 0
    cause()
    const answers = await atOnce(50, () => client.me())
    expect(answers.filter(({ user }) => user === 'ann')).toHaveLength(50)
    expect(oidc.grants).toEqual(['refresh_token'])
  }
})

it('answers five 401s at once with one refresh, stored before the five are sent again', async () => {
  const { oidc, instance } = await realServer()
  const store = new Keyv()
  const { oauth, client } = instance({ store })
  await signIn(oauth, 'ann')
  const order = []
  const set = store.set.bind(store)
  store.set = async (...args) => {
    await new Promise(setImmediate)
    return set(...args).finally(() => order.push('stored'))
  }
  client.$on('request', ({ attempt }) => attempt === 2 && order.push('sent again'))
  oidc.rejectAccessTokens()
  await atOnce(5, () => client.me())
  expect(order).toEqual(['stored', ...Array(5).fill('sent again')])
  expect(oidc.grants).toEqual(['authorization_code', 'refresh_token'])
})

it('keeps users apart, and forgets the one who signs out', async () => {
  const { instance } = await realServer()
  const { oauth, client } = instance()
  await signIn(oauth, 'ann', '1')
  await signIn(oauth, 'bob', '2')
  const me = (user) => client.me({ context: { user } })
  expect(await Promise.all([me(1), me('2')])).toMatchObject([{ user: 'ann' }, { user: 'bob' }])
  await oauth.signOut(1)
  expect([await oauth.isSignedIn(1), await oauth.isSignedIn(2)]).toEqual([false, true])
  for (const user of [1, undefined]) expect(await failureOf(me(user))).toMatchObject({ signInRequired: true })
  await expect(me({ id: 2 })).rejects.toThrow('a string or a number')
})

it('picks the user with a function, and never falls back to another', async () => {
  const { instance } = await realServer()
  const { oauth, client } = instance({ user: ({ request }) => request?.userId })
  await signIn(oauth, 'ann', 'a')
  expect(await client.me({ context: { request: { userId: 'a' } } })).toMatchObject({ user: 'ann' })
  await expect(client.me()).rejects.toThrow('the call has no user')
  await expect(signIn(oauth, 'bob')).rejects.toThrow('"user" is missing')
})

it('tells each call that the user must sign in once the grant is revoked, and asks only once', async () => {
  const { oidc, instance } = await realServer()
  const { oauth, client } = instance()
  let grantId
  oidc.provider.on('grant.saved', ({ jti }) => (grantId = jti))
  await signIn(oauth, 'ann')
  await (await oidc.provider.Grant.find(grantId)).destroy()
  oidc.rejectAccessTokens()
  for (const error of [...(await atOnce(3, () => failureOf(client.me()))), await failureOf(client.me())]) {
    expect(error).toBeInstanceOf(OAuthError)
    expect(error).toBeInstanceOf(AuthError)
    expect(error).toMatchObject({
      name: 'OAuthError',
      operation: 'me',
      signInRequired: true,
      oauthCode: 'invalid_grant',
    })
  }
  expect(oidc.grants).toEqual(['authorization_code', '!refresh_token'])
  expect(await oauth.isSignedIn()).toBe(false)
  await signIn(oauth, 'ann')
  expect(await client.me()).toMatchObject({ user: 'ann' })
})

it.each([
  ['another state', (query) => query.set('state', 'other'), '"state"'],
  ['no state', (query) => query.delete('state'), '"state"'],
  ['another issuer', (query) => query.set('iss', 'https://other.example'), '"iss"'],
  ['no issuer', (query) => query.delete('iss'), '"iss"'],
  ['no code', (query) => query.delete('code'), 'no code'],
])('refuses a callback with %s before any token request', async (_, change, message) => {
  const { oidc, instance } = await realServer()
  const { oauth } = instance()
  const { url, pending } = await oauth.startSignIn()
  const callbackUrl = new URL(await approve(url, 'ann'))
  const code = callbackUrl.searchParams.get('code')
  change(callbackUrl.searchParams)
  const error = await failureOf(oauth.finishSignIn({ callbackUrl, pending }))
  expect(error.message).toContain(message)
  expect(printed(error)).not.toContain(code)
  expect(oidc.grants).toEqual([])
})

it('reports a lost session, a wrong verifier and a user who declines', async () => {
  const { oauth } = (await realServer()).instance()
  const { url, pending } = await oauth.startSignIn({ params: { prompt: 'consent' } })
  expect(new URL(url).searchParams.get('prompt')).toBe('consent')
  const callbackUrl = await approve(url, 'ann')
  const failure = (input) => failureOf(oauth.finishSignIn({ callbackUrl, pending, ...input }))
  expect(await failure({ pending: undefined })).toMatchObject({ signInRequired: true })
  expect(await failure({ pending: `${pending}x` })).toMatchObject({ oauthCode: 'invalid_grant' })
  expect(await failure({ callbackUrl: await approve(url) })).toMatchObject({ oauthCode: 'access_denied' })
})

it('loses the grant when a refresh token is spent twice, which is what the other tests guard against', async () => {
  const { oidc, instance } = await realServer()
  const [original, copy] = [new Map(), new Map()]
  const [first, second] = [original, copy].map((store) => instance({ store: new Keyv({ store }) }))
  await signIn(first.oauth, 'ann')
  for (const [key, value] of original) copy.set(key, value)
  oidc.rejectAccessTokens()
  await first.client.me()
  for (const { client } of [second, first]) {
    expect(await failureOf(client.me())).toMatchObject({ signInRequired: true })
  }
})

it('renews once for two instances that share a store and a lock', async () => {
  const { oidc, instance } = await realServer()
  const store = new Keyv()
  const instances = [instance({ store }).oauth, instance({ store }).oauth]
  await signIn(instances[0], 'ann', 'ann')
  const names = []
  let tail = Promise.resolve()
  const lock = (name, work) => {
    names.push(name)
    const result = tail.then(work)
    tail = result.catch(() => {})
    return result
  }
  const host = { api: 'api', transport: fetchTransport(), lock }
  const context = { api: 'api', operation: 'me', user: 'ann', [HOST]: () => host }
  const old = await instances[1].getToken(context)
  pass(TOKEN_LIFETIME + 1000)
  const tokens = await Promise.all(instances.map((oauth) => atOnce(25, () => oauth.getToken(context))))
  expect(new Set([old, ...tokens.flat()]).size).toBe(2)
  expect(oidc.grants).toEqual(['authorization_code', 'refresh_token'])
  expect(names).toEqual([expect.stringMatching(/^restwright:oauth:[\w-]{43}$/), names[0]])
})
