import * as oauth from 'oauth4webapi'
import { signInRequired } from './oauth-error.ts'

const PENDING = /^1\.([\w-]+)\.([\w-]+)$/

/** The URL that starts a sign-in, and the secrets that its end is checked with, as one versioned string. */
export async function startRedirect(
  server: oauth.AuthorizationServer,
  params: URLSearchParams,
): Promise<{ url: string; pending: string }> {
  const state = oauth.generateRandomState()
  const verifier = oauth.generateRandomCodeVerifier()
  params.set('response_type', 'code')
  params.set('state', state)
  params.set('code_challenge', await oauth.calculatePKCECodeChallenge(verifier))
  params.set('code_challenge_method', 'S256')
  const url = new URL(server.authorization_endpoint!)
  for (const name of params.keys()) url.searchParams.delete(name)
  for (const [name, value] of params) url.searchParams.append(name, value)
  return { url: url.href, pending: `1.${state}.${verifier}` }
}

/** Checks the state and the issuer of a callback, and gives what the token request needs of it. */
export function readCallback(
  server: oauth.AuthorizationServer,
  clientId: string,
  callback: URLSearchParams,
  pending: string | null | undefined,
): { code: string; code_verifier: string } {
  const [, state, verifier] = PENDING.exec(pending ?? '') ?? []
  if (!state || !verifier) throw signInRequired('"pending" is not a value that startSignIn gave')
  try {
    oauth.validateAuthResponse(server, { client_id: clientId }, callback, state)
  } catch (error) {
    // With no cause, which would hold the code.
    if (!(error instanceof oauth.AuthorizationResponseError)) {
      throw signInRequired(`the callback is not valid: ${(error as Error).message}`)
    }
    const oauthCode = error.error.slice(0, 100)
    throw signInRequired(`the sign-in was refused: ${JSON.stringify(oauthCode)}`, { oauthCode })
  }
  const code = callback.get('code')
  if (!code) throw signInRequired('the callback has no code')
  return { code, code_verifier: verifier }
}
