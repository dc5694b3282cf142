import { expect, it } from 'vitest'
import { failureOf } from '../support/server.ts'
import { pass, scripted } from './support.ts'

it.each([
  ['{"error":"bad_refresh_token"}', true],
  ['error=bad_refresh_token&error_description=It+has+expired', true],
  ['{"ok":false,"error":"invalid_refresh_token"}', true],
  ['{"error":"incorrect_client_credentials"}', false],
])('reads a refresh that is answered 200 %s', async (body, signInRequired) => {
  const { token, script, oauth } = await scripted()
  script.push((_, response) => response.end(body))
  pass(700_000)
  expect(await failureOf(token())).toMatchObject({ signInRequired, status: 200 })
  expect(await oauth.isSignedIn()).toBe(!signInRequired)
})

it('asks for a new sign-in when the code is refused with 200', async () => {
  const { script, signInAgain } = await scripted()
  script.push(() => ({ error: 'bad_verification_code' }))
  expect(await failureOf(signInAgain())).toMatchObject({
    signInRequired: true,
    oauthCode: 'bad_verification_code',
  })
})
