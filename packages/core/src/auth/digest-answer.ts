import { md5 } from '@noble/hashes/legacy.js'
import { sha256, sha512_256 } from '@noble/hashes/sha2.js'
import type { SignableRequest } from '../call/authenticator.ts'
import { AuthError } from '../errors/errors.ts'
import { toBytes, toHex } from '../util/text/bytes.ts'
import { randomId } from '../util/text/random.ts'
import { parseChallenges } from './challenges.ts'

type Hash = (bytes: Uint8Array) => Uint8Array

/** A challenge that can be answered, and how often it has been. */
export interface DigestSession {
  readonly params: ReadonlyMap<string, string>
  readonly hash: Hash
  readonly qop: string | undefined
  /** Set for a `-sess` algorithm, whose key is bound to the first client nonce. */
  readonly cnonce: string | undefined
  count: number
}

function hashNamed(name: string): Hash | undefined {
  if (name === 'md5') return md5
  if (name === 'sha-256') return sha256
  return name === 'sha-512-256' ? sha512_256 : undefined
}

/** The first challenge that can be answered, but MD5 only where there is no other. */
export function openSession(header: string): DigestSession | undefined {
  const sessions = parseChallenges(header).flatMap(({ scheme, params }) => {
    const algorithm = params.get('algorithm')?.toLowerCase() ?? 'md5'
    const hash = hashNamed(algorithm.replace(/-sess$/, ''))
    const offered =
      params
        .get('qop')
        ?.toLowerCase()
        .match(/[^\s,]+/g) ?? undefined
    const qop = ['auth', 'auth-int'].find((name) => offered?.includes(name))
    if (scheme !== 'digest' || !params.has('nonce') || !hash || (offered && !qop)) return []
    return [{ params, hash, qop, cnonce: algorithm.endsWith('-sess') ? randomId() : undefined, count: 0 }]
  })
  return sessions.find(({ hash }) => hash !== md5) ?? sessions[0]
}

/** The Authorization header of RFC 7616, section 3.4. `uri` is the path and query. */
export async function answerChallenge(
  session: DigestSession,
  { username, password }: { username: string; password: string },
  { method, body }: SignableRequest,
  uri: string,
): Promise<string> {
  const { params, qop } = session
  // What came in a header is one byte for each character, and is hashed as it came.
  const hash = (...parts: string[]): string =>
    toHex(session.hash(Uint8Array.from(parts.join(':'), (character) => character.charCodeAt(0))))
  const content = qop === 'auth-int' ? [toHex(session.hash(await bytesOf(body)))] : []
  const realm = params.get('realm') ?? ''
  const nonce = params.get('nonce')!
  const cnonce = session.cnonce ?? randomId()
  const count = (++session.count).toString(16).padStart(8, '0')

  const secret = hash(utf8(username), realm, utf8(password))
  const key = session.cnonce ? hash(secret, nonce, cnonce) : secret
  const response = hash(key, nonce, ...(qop ? [count, cnonce, qop] : []), hash(method, uri, ...content))
  const hidesUser = params.get('userhash')?.toLowerCase() === 'true'
  const fields = [
    hidesUser ? `username="${hash(utf8(username), realm)}", userhash=true` : usernameField(username),
    `realm=${quote(realm)}, nonce=${quote(nonce)}, uri=${quote(uri)}, response="${response}"`,
    params.has('algorithm') && `algorithm=${params.get('algorithm')}`,
    qop && `qop=${qop}, nc=${count}`,
    (qop ?? session.cnonce) && `cnonce="${cnonce}"`,
    params.has('opaque') && `opaque=${quote(params.get('opaque')!)}`,
  ]
  return `Digest ${fields.filter(Boolean).join(', ')}`
}

const utf8 = (text: string): string => String.fromCharCode(...toBytes(text))
const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

function usernameField(username: string): string {
  if (/^[ -~]*$/.test(username)) return `username=${quote(username)}`
  const escaped = toHex(toBytes(username)).toUpperCase().replace(/../g, '%$&')
  return `username*=UTF-8''${escaped}`
}

async function bytesOf(body: SignableRequest['body'] = ''): Promise<Uint8Array> {
  if (typeof body === 'string') return toBytes(body)
  if (ArrayBuffer.isView(body)) return body
  if ('arrayBuffer' in body) return new Uint8Array(await body.arrayBuffer())
  throw new AuthError('the server wants a digest of the body, which a stream cannot give: send bytes')
}
