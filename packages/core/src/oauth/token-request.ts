import * as oauth from 'oauth4webapi'
import { isSecretName, redactText, secretForms } from '../errors/redact.ts'
import type { Host } from '../plugins/host.ts'
import { OAuthError, signInRequired } from './oauth-error.ts'
import type { OAuthOptions } from './options.ts'
import { through, withoutCause } from './send.ts'
import { parseObject, type Tokens } from './tokens.ts'

type Grant = 'client_credentials' | 'authorization_code' | 'refresh_token'

/** The codes by which a server says that this user's code or refresh token will never work. */
const GRANT_IS_GONE = new Set<unknown>([
  'invalid_grant',
  // OpenID Connect
  'consent_required',
  'interaction_required',
  'login_required',
  // GitHub
  'bad_refresh_token',
  'bad_verification_code',
  // Slack
  'code_already_used',
  'invalid_code',
  'invalid_refresh_token',
  'token_expired',
  'token_revoked',
])

/** Sends one request to the token endpoint. It is never repeated, since a code or a refresh token works once. */
export async function requestTokens(
  server: oauth.AuthorizationServer,
  options: OAuthOptions,
  host: Host | undefined,
  grant: Grant,
  params: URLSearchParams,
): Promise<Tokens> {
  const client = { client_id: options.clientId }
  const obtainedAt = Date.now()
  try {
    const sending = through(host, options, 'oauth.token')
    const auth = clientAuthOf(options)
    const response = await oauth.genericTokenEndpointRequest(server, client, auth, grant, params, sending)
    const body = readBody(await response.text())
    // Some servers refuse with status 200.
    if (!response.ok || (body.error && !body.access_token)) {
      throw refusal(grant, response.status, body, secretsIn(options, params))
    }
    const result = await oauth.processGenericTokenEndpointResponse(
      server,
      client,
      Response.json(essentials(body)),
    )
    return {
      accessToken: result.access_token,
      refreshToken: result.refresh_token,
      obtainedAt,
      expiresAt: result.expires_in ? obtainedAt + result.expires_in * 1000 : undefined,
    }
  } catch (error) {
    throw withoutCause('the token response is not valid', error)
  }
}

function clientAuthOf(options: OAuthOptions): oauth.ClientAuth {
  const { clientSecret, clientAuth = clientSecret ? 'basic' : 'none' } = options
  if (clientAuth === 'none') return oauth.None()
  if (clientAuth === 'post') return oauth.ClientSecretPost(clientSecret!)
  return (_server, _client, _body, headers) => headers.set('authorization', basicHeader(options))
}

/** oauth4webapi also escapes `-`, `_` and `.`, which the many servers that do not decode then refuse. */
function basicHeader({ clientId, clientSecret = '' }: OAuthOptions): string {
  return `Basic ${btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`)}`
}

/** Older servers answer with a form. */
function readBody(text: string): Record<string, unknown> {
  return parseObject(text) ?? Object.fromEntries(new URLSearchParams(text))
}

/** Only what is used, so that a flaw elsewhere, as in an ID token, cannot cost a rotated refresh token. */
function essentials(body: Record<string, unknown>): object {
  return {
    access_token: body.access_token,
    // The authenticator around the provider decides how the token is sent.
    token_type: 'bearer',
    refresh_token: body.refresh_token || undefined,
    // Servers that say 0 or -1 mean a token with no end.
    expires_in: Number(body.expires_in) > 0 ? Number(body.expires_in) : undefined,
  }
}

function secretsIn(options: OAuthOptions, params: URLSearchParams): string[] {
  const sent = [...params].filter(([name]) => isSecretName(name) || name.startsWith('code'))
  const values = [options.clientSecret ?? '', ...sent.map(([, value]) => value)].filter(Boolean)
  // The values themselves too, however short.
  return [...secretForms([basicHeader(options), ...values]), ...values]
}

function refusal(grant: Grant, status: number, body: Record<string, unknown>, secrets: string[]): OAuthError {
  const [oauthCode, description] = [body.error, body.error_description].map((text) =>
    typeof text === 'string' ? redactText(text, secrets).slice(0, 300) : undefined,
  )
  const message = [`the token request was answered with status ${status}`, oauthCode, description]
    .filter(Boolean)
    .join(': ')
  const isGrantGone = GRANT_IS_GONE.has(body.error) && status < 500 && grant !== 'client_credentials'
  return isGrantGone
    ? signInRequired(message, { oauthCode, status })
    : new OAuthError(message, { oauthCode, status })
}
