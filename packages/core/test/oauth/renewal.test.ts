import { expect, it, vi } from 'vitest'
import { failureOf, gate, reply } from '../support/server.ts'
import { pass, printed, scripted } from './support.ts'

const answering = (status, body, headers) => (_, response) => reply(response, status, body, headers)

it('renews a minute before the expiry, and not sooner', async () => {
  const { token, spent } = await scripted()
  pass(500_000)
  expect(await token()).toBe('access-1')
  pass(50_000)
  await vi.waitFor(async () => expect(await token()).toBe('access-2'), 5000)
  expect(spent()).toEqual(['refresh-1'])
})

it.each([
  [503, undefined],
  [400, { error: 'invalid_grant' }],
])('keeps using a valid token when an early renewal gets %i, and pauses', async (status, body) => {
  const onError = vi.fn()
  const { token, script, spent } = await scripted({ onError })
  script.push(answering(status, body))
  pass(550_000)
  expect([await token(), await token()]).toEqual(['access-1', 'access-1'])
  await vi.waitFor(
    () => expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ status })),
    10_000,
  )
  expect(spent()).toHaveLength(1)
})

it('does not hold a call with a valid token for a renewal that hangs', async () => {
  const { token, script, issue, spent } = await scripted()
  const held = gate()
  script.push(() => held.opened.then(issue))
  pass(550_000)
  expect(await token()).toBe('access-1')
  held.open()
  pass(100_000)
  expect(await token()).toBe('access-2')
  expect(spent()).toHaveLength(1)
})

it.each([
  ['a 503', answering(503)],
  ['a 429', answering(429, { error: 'slow_down' })],
  ['a redirect', answering(307, undefined, { location: '/elsewhere' })],
  ['a reset', (_, response) => void response.destroy()],
  ['a page', (_, response) => void response.end('<html>')],
  ['a 200 with an error', () => ({ error: 'temporarily_unavailable' })],
])('keeps the refresh token after %s', async (_, failure) => {
  const { token, script, spent, server } = await scripted()
  script.push(failure)
  pass(601_000)
  expect(await failureOf(token())).toMatchObject({ name: 'OAuthError', signInRequired: false })
  expect(await token()).toBe('access-2')
  expect(spent()).toEqual(['refresh-1', 'refresh-1'])
  expect(server.lines().join()).not.toContain('elsewhere')
})

it('gives a token request a time-out of its own', async () => {
  let signal
  const send = (request) => new Promise(() => (signal = request.signal))
  const error = await failureOf(scripted({ timeout: 5, transport: { send } }))
  expect(error).toMatchObject({ name: 'OAuthError', cause: { name: 'TimeoutError' } })
  expect(signal.aborted).toBe(true)
})

it('keeps a refresh token that the server does not rotate', async () => {
  const { token, script, spent } = await scripted()
  script.push(() => ({ access_token: 'other', expires_in: 600 }))
  for (const expected of ['other', 'access-2']) {
    pass(601_000)
    expect(await token()).toBe(expected)
  }
  expect(spent()).toEqual(['refresh-1', 'refresh-1'])
})

it('asks for a sign-in when a token with no refresh token has expired', async () => {
  const { token, script, signInAgain } = await scripted()
  script.push(() => ({ access_token: 'only', expires_in: 600 }))
  await signInAgain()
  pass(590_000)
  expect(await token()).toBe('only')
  pass(11_000)
  expect(await failureOf(token())).toMatchObject({ signInRequired: true })
})

it('stays signed out when a renewal was on its way', async () => {
  const { oauth, token, script, issue } = await scripted()
  let signedOut: Promise<void> | undefined
  script.push(() => {
    signedOut = oauth.signOut()
    return issue()
  })
  pass(601_000)
  await token()
  await signedOut
  expect(await oauth.isSignedIn()).toBe(false)
})

it.each([
  ({ text, headers }, response) =>
    reply(response, 400, {
      error: 'invalid_request',
      error_description: `${text} ${headers.authorization} ${atob(headers.authorization.slice(6))}`,
    }),
  () => ({ access_token: 7, refresh_token: 'refresh-1' }),
  (_, response) => void response.end('{"refresh_token":"refresh-1'),
])('shows no secret that the server quotes (%#)', async (answer) => {
  const { token, script } = await scripted()
  script.push(answer)
  pass(601_000)
  const text = printed(await failureOf(token()))
  for (const secret of ['refresh-1', 's3cret', btoa('app:client-s3cret')]) expect(text).not.toContain(secret)
})
