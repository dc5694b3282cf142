import type { Authenticator } from '../call/authenticator.ts'
import { DefinitionError } from '../errors/errors.ts'
import { toBase64, toBytes } from '../util/text/bytes.ts'

/**
 * Sends a user name and a password, in UTF-8, with every request.
 *
 * @example
 * basic('ann', password)
 */
export function basic(username: string, password: string): Authenticator {
  assertLogin('basic', username, password)
  if (username.includes(':')) throw new DefinitionError('basic(): a user name cannot hold ":"')
  const authorization = `Basic ${toBase64(toBytes(`${username}:${password}`))}`
  const credentials = { headers: { authorization }, identity: authorization }
  return { authenticate: () => credentials }
}

/** An unset environment variable must not go out as the text "undefined". */
export function assertLogin(name: string, username: unknown, password: unknown): void {
  if (typeof username === 'string' && typeof password === 'string') return
  throw new DefinitionError(`${name}(): expected a user name and a password, both strings`)
}
