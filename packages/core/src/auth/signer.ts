import type { Authenticator, CallContext, Credentials, SignableRequest } from '../call/authenticator.ts'
import { DefinitionError } from '../errors/errors.ts'

/** The options of `signer`. */
export interface SignerOptions {
  /** Whose key signs, such as the key's id. Callers with one identity share cached reads. */
  identity: string | ((context: CallContext) => string)
  /** Runs on each attempt and redirect, and returns the headers or query to add. */
  sign(request: SignableRequest, context: CallContext): ReturnType<NonNullable<Credentials['sign']>>
}

/**
 * Signs each request as it goes on the wire.
 *
 * @example
 * signer({ identity: keyId, sign: ({ method, url }) => ({ headers: { 'x-signature': hmac(method + url) } }) })
 */
export function signer(options: SignerOptions): Authenticator {
  if (typeof options?.sign !== 'function') throw new DefinitionError('signer(): "sign" must be a function')
  const { identity } = options
  return {
    authenticate: (context) => ({
      identity: typeof identity === 'function' ? identity(context) : identity,
      sign: (request) => options.sign(request, context),
    }),
  }
}
