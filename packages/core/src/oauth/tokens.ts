import { isObject } from '../util/data/objects.ts'
import { OAuthError } from './oauth-error.ts'

/** One user's tokens. Times are milliseconds since 1970. */
export interface Tokens {
  readonly accessToken: string
  readonly refreshToken?: string | undefined
  readonly obtainedAt: number
  /** Absent where the server named no lifetime. */
  readonly expiresAt?: number | undefined
}

/** Holds tokens by user. Each method rejects when the store fails. */
export interface TokenStore {
  read(user: string): Promise<Tokens | undefined>
  write(user: string, tokens: Tokens): Promise<void>
  delete(user: string): Promise<void>
}

export function isExpired({ expiresAt = Infinity }: Tokens): boolean {
  return Date.now() >= expiresAt
}

export function isDue({ obtainedAt, expiresAt = Infinity }: Tokens, renewBefore = 60_000): boolean {
  return Date.now() >= expiresAt - Math.min(renewBefore, (expiresAt - obtainedAt) / 2)
}

export function areSame(a: Tokens | undefined, b: Tokens | undefined): boolean {
  return (
    a?.accessToken === b?.accessToken &&
    a?.refreshToken === b?.refreshToken &&
    a?.obtainedAt === b?.obtainedAt
  )
}

const VERSION = 1

export function serializeTokens(tokens: Tokens): string {
  return JSON.stringify({ version: VERSION, ...tokens })
}

/** Throws for what it cannot read, since a newer release may have written it and must not lose it. */
export function parseTokens(stored: unknown): Tokens {
  const { version, accessToken, refreshToken, obtainedAt, expiresAt } = parseObject(stored) ?? {}
  if (
    version === VERSION &&
    typeof accessToken === 'string' &&
    typeof obtainedAt === 'number' &&
    (refreshToken === undefined || typeof refreshToken === 'string') &&
    (expiresAt === undefined || typeof expiresAt === 'number')
  ) {
    return { accessToken, refreshToken, obtainedAt, expiresAt }
  }
  const problem = typeof version === 'number' && version !== VERSION ? `of format ${version}` : 'damaged'
  throw new OAuthError(
    `the stored tokens are ${problem}, and were left as they are; this release reads format ${VERSION}`,
  )
}

/** Never throws, since a SyntaxError would quote the text. */
export function parseObject(text: unknown): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text as string)
    return isObject(value) ? value : undefined
  } catch {
    return undefined
  }
}
