import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Adapter, type AdapterPayload, Provider } from 'oidc-provider'

// Nothing here needs the test runner, so a child process can import this file and use a server's `issuer`.

/** Never fetched: `approve` stops at the redirect to it. */
export const REDIRECT_URI = 'http://127.0.0.1/callback'

/** The registered clients, as options for either flow. */
export const OIDC_CLIENTS = {
  basic: { clientId: 'basic-app', clientSecret: 'a s3cret: with+signs/%', clientAuth: 'basic' },
  post: { clientId: 'post-app', clientSecret: 'another-s3cret', clientAuth: 'post' },
  none: { clientId: 'public-app', clientAuth: 'none' },
} as const

/** In milliseconds. */
export const TOKEN_LIFETIME = 600_000

/**
 * A real oidc-provider whose refresh tokens work once, with an API at `${issuer}/api` that answers any path with
 * whom the token stands for. The caller stops it.
 */
export async function startOidc() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const provider = createProvider(issuer)
  /** The grant type of each token request, with `!` before those that were refused. */
  const grants: string[] = []
  const accessTokens: string[] = []
  const rejected = new Set<string>()
  provider.on('grant.success', ({ oidc, body }) => {
    grants.push(String(oidc.params?.grant_type))
    accessTokens.push((body as { access_token: string }).access_token)
  })
  provider.on('grant.error', ({ oidc }) => grants.push(`!${String(oidc.params?.grant_type)}`))

  async function answerApi({ headers }: IncomingMessage, response: ServerResponse) {
    const token = headers.authorization?.replace('Bearer ', '') ?? ''
    const found = (await provider.AccessToken.find(token)) ?? (await provider.ClientCredentials.find(token))
    if (!found || rejected.has(token)) return void response.writeHead(401).end()
    const user = 'accountId' in found ? found.accountId : undefined
    response.writeHead(200, { 'content-type': 'application/json' })
    response.end(JSON.stringify({ user, client: found.clientId, scope: found.scope }))
  }

  /** Stands in for the login and consent pages. */
  async function interact(request: IncomingMessage, response: ServerResponse) {
    const { params } = await provider.interactionDetails(request, response)
    const accountId = request.headers['x-account'] as string | undefined
    if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' })
    const grant = new provider.Grant({ accountId, clientId: params.client_id as string })
    grant.addOIDCScope(params.scope as string)
    const result = { login: { accountId }, consent: { grantId: await grant.save() } }
    return provider.interactionFinished(request, response, result)
  }

  const answerOidc = provider.callback()
  server.on('request', (request, response) => {
    const area = request.url?.split('/')[1]
    const answer = area === 'api' ? answerApi : area === 'interaction' ? interact : answerOidc
    answer(request, response).catch(() => response.destroy())
  })

  return {
    issuer,
    tokenUrl: `${issuer}/token`,
    authorizationUrl: `${issuer}/auth`,
    apiUrl: `${issuer}/api`,
    provider,
    grants,
    /** Makes the API answer 401 to each access token issued so far. */
    rejectAccessTokens: () => accessTokens.forEach((token) => rejected.add(token)),
    async stop() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

/** Does what a browser and its user would, and returns the callback URL. With no account, the user declines. */
export async function approve(signInUrl: string, account?: string): Promise<string> {
  const cookies = new Map<string, string>()
  let url = signInUrl
  while (!url.startsWith(REDIRECT_URI)) {
    const headers = { cookie: [...cookies.values()].join('; '), ...(account && { 'x-account': account }) }
    const response = await fetch(url, { redirect: 'manual', headers })
    const text = await response.text()
    const location = response.headers.get('location')
    if (!location) throw new Error(`the sign-in ended with ${response.status}: ${text}`)
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0]!, line.split(';')[0]!)
    url = new URL(location, url).href
  }
  return url
}

/** The built-in storage prints a warning, and is shared by all providers in a process. */
function createStorage(): Adapter {
  const records = new Map<string, AdapterPayload>()
  return {
    upsert: async (id, payload) => void records.set(id, payload),
    find: async (id) => records.get(id),
    findByUid: async (uid) => [...records.values()].find((record) => record.uid === uid),
    findByUserCode: async () => undefined,
    consume: async (id) => void Object.assign(records.get(id) ?? {}, { consumed: Date.now() / 1000 }),
    destroy: async (id) => void records.delete(id),
    async revokeByGrantId(grantId) {
      for (const [id, record] of records) if (record.grantId === grantId) records.delete(id)
    },
  }
}

function createProvider(issuer: string) {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const lifetime = TOKEN_LIFETIME / 1000
  const day = 86_400
  return new Provider(issuer, {
    clients: Object.values(OIDC_CLIENTS).map((client) => ({
      client_id: client.clientId,
      redirect_uris: [REDIRECT_URI],
      id_token_signed_response_alg: 'ES256',
      ...(client.clientAuth === 'none'
        ? { token_endpoint_auth_method: 'none', grant_types: ['authorization_code', 'refresh_token'] }
        : {
            client_secret: client.clientSecret,
            token_endpoint_auth_method: `client_secret_${client.clientAuth}`,
            grant_types: ['authorization_code', 'refresh_token', 'client_credentials'],
          }),
    })),
    adapter: createStorage,
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['a key for tests'] },
    scopes: ['openid', 'offline_access', 'read', 'write'],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    pkce: { required: () => true },
    rotateRefreshToken: true,
    issueRefreshToken: () => true,
    expiresWithSession: () => false,
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    ttl: {
      AccessToken: lifetime,
      ClientCredentials: lifetime,
      IdToken: lifetime,
      Interaction: lifetime,
      RefreshToken: day,
      Grant: day,
      Session: day,
    },
  })
}
