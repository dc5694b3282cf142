import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { type Adapter, type AdapterPayload, Provider } from 'oidc-provider'
import { listen } from './listen.ts'

export interface IssuerOptions {
  /** In seconds. Short, so that a visitor sees a renewal. Default: 40. */
  tokenLifetime?: number | undefined
  onToken?: (token: string, lifetime: number) => void
}

export interface Issuer {
  readonly credentials: { issuer: string; clientId: string; clientSecret: string }
  /** Whether the token was issued here, and has neither expired nor been revoked. */
  accepts(token: string): Promise<boolean>
  revokeAll(): void
  stop(): Promise<void>
}

/** Starts oidc-provider, with one client that may use the client credentials grant. */
export async function startIssuer({ tokenLifetime = 40, onToken }: IssuerOptions): Promise<Issuer> {
  const { server, url, stop } = await listen()
  const credentials = { issuer: url, clientId: 'blog-editor', clientSecret: randomUUID() }
  const records = new Map<string, AdapterPayload>()
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const provider = new Provider(url, {
    clients: [
      {
        client_id: credentials.clientId,
        client_secret: credentials.clientSecret,
        grant_types: ['client_credentials'],
        response_types: [],
        id_token_signed_response_alg: 'ES256',
      },
    ],
    adapter: () => storageIn(records),
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    ttl: { ClientCredentials: tokenLifetime },
    clockTolerance: 0,
  })
  provider.on('grant.success', ({ body }) => {
    onToken?.((body as { access_token: string }).access_token, tokenLifetime)
  })
  const answer = provider.callback()
  server.on('request', (request, response) => void answer(request, response))
  return {
    credentials,
    accepts: async (token) => (await provider.ClientCredentials.find(token)) !== undefined,
    revokeAll: () => records.clear(),
    stop,
  }
}

/** The built-in storage prints a warning. Only tokens are stored, so the other look-ups find nothing. */
function storageIn(records: Map<string, AdapterPayload>): Adapter {
  return {
    async upsert(id, payload) {
      for (const [key, { exp = 0 }] of records) if (exp * 1000 < Date.now()) records.delete(key)
      records.set(id, payload)
    },
    find: async (id) => records.get(id),
    destroy: async (id) => void records.delete(id),
    findByUid: async () => undefined,
    findByUserCode: async () => undefined,
    consume: async () => {},
    revokeByGrantId: async () => {},
  }
}
