import { detached, digest } from '#platform'
import { surviveErrorsOf } from '../plugins/store-errors.ts'
import { withinTime } from '../util/async/cancellation.ts'
import { OAuthError } from './oauth-error.ts'
import { parseTokens, serializeTokens, type TokenStore } from './tokens.ts'

/** What the OAuth flows use of a Keyv, version 5 or 6. */
export interface TokenKeyv {
  get(key: string): Promise<unknown>
  has(key: string): Promise<unknown>
  set(key: string, value: string, ttl?: number): Promise<unknown>
  delete(key: string): Promise<unknown>
  on?(event: 'error', listener: (error: unknown) => void): unknown
  off?(event: 'error', listener: (error: unknown) => void): unknown
}

/** Hashed, because a user's name may be a session id. */
export async function storeKey(grant: string, user: string): Promise<string> {
  return `restwright:oauth:${await digest(`${grant}\n${user}`)}`
}

const failures = new WeakSet<object>()

/** Whether the store was out of reach, as against holding something that cannot be read. */
export function isStoreFailure(error: unknown): boolean {
  return failures.has(error as object)
}

export function keyvTokens(keyv: TokenKeyv, grant: string, timeout = 2000): TokenStore {
  let running = 0
  let reportedErrors = 0
  const countError = (): number => reportedErrors++
  surviveErrorsOf(keyv)

  /** Keyv reports a failure by rejecting, by its result, or only by an event. */
  async function run<T>(
    verb: string,
    work: () => Promise<T>,
    hasFailed: (result: T, reported: boolean) => boolean,
  ): Promise<T> {
    // Only for as long as needed, since a flow is never closed.
    if (running++ === 0) keyv.on?.('error', countError)
    const errorsBefore = reportedErrors
    try {
      // A store connects on its first use, and keeps that connection.
      const result = await withinTime(detached(work), timeout, () => undefined)
      if (!hasFailed(result, reportedErrors !== errorsBefore)) return result
    } catch {
      // Not kept as a cause: a database's error may quote the value that was written.
    } finally {
      if (--running === 0) keyv.off?.('error', countError)
    }
    const failure = new OAuthError(`the token store failed to ${verb}, or took over ${timeout} ms`)
    failures.add(failure)
    throw failure
  }

  /** Keyv 5 turns a failed `get` into a miss without a word, but reports a failed `has`. */
  async function get(key: string): Promise<unknown> {
    const givenUpAt = performance.now() + timeout
    // A further command for a read that was given up would reopen a connection that the app has closed since.
    const isWanted = (): boolean => performance.now() < givenUpAt
    const value = await keyv.get(key)
    if (value !== undefined || (isWanted() && !(await keyv.has(key)))) return value
    if (!isWanted()) throw new Error('the read was given up')
    return (await keyv.get(key)) ?? Promise.reject(new Error('the record is there, but cannot be read'))
  }

  return {
    async read(user) {
      const key = await storeKey(grant, user)
      const stored = await run(
        'read',
        () => get(key),
        (value, reported) => reported && value === undefined,
      )
      return stored === undefined || stored === null ? undefined : parseTokens(stored)
    },
    async write(user, tokens) {
      const key = await storeKey(grant, user)
      const { refreshToken, expiresAt } = tokens
      // 0 is for ever, whatever the Keyv's default. Redis loses a value with a fractional TTL.
      const ttl = refreshToken || expiresAt === undefined ? 0 : Math.max(1, Math.ceil(expiresAt - Date.now()))
      await run(
        'write',
        () => keyv.set(key, serializeTokens(tokens), ttl),
        (result, reported) => reported || result === false,
      )
    },
    async delete(user) {
      const key = await storeKey(grant, user)
      await run(
        'delete',
        () => keyv.delete(key),
        (result, reported) => reported && result !== true,
      )
    },
  }
}
