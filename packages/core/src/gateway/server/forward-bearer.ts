import type { TokenSource } from '../../auth/token-source.ts'
import type { CallContext } from '../../call/authenticator.ts'
import { AuthError, type RestwrightError } from '../../errors/errors.ts'

/** On a request: the operations that were given its token. */
const FORWARDED = Symbol.for('restwright.forwarded')

interface Incoming {
  readonly headers: { get?: (name: string) => string | null; authorization?: string }
  [FORWARDED]?: Set<string>
}

/**
 * A token provider that passes on the bearer token of the request that a gateway answers. The API's 401 and 403 are
 * then about the user, and reach the browser.
 *
 * @example
 * const client = createClient(blog, { baseUrl, auth: bearer(forwardBearer()) })
 */
export function forwardBearer(): TokenSource {
  return {
    getToken(context) {
      if (context.request !== undefined) return forwardedToken(context)
      throw new AuthError(
        'forwardBearer() has no request; call through client.$with({ context: { request } })',
      )
    },
  }
}

export function forwardedToken({ api, operation, request }: CallContext): string | undefined {
  const incoming = request as Incoming
  const { headers } = incoming
  incoming[FORWARDED] ??= new Set()
  incoming[FORWARDED].add(`${api}.${operation}`)
  const header = typeof headers.get === 'function' ? headers.get('authorization') : headers.authorization
  return /^bearer +(\S+)$/i.exec(header ?? '')?.[1]
}

/** Whether the call that failed was made with this request's own token, or with the lack of one. */
export function wasForwarded(request: object, { api, operation }: RestwrightError): boolean {
  return (request as Incoming)[FORWARDED]?.has(`${api}.${operation}`) ?? false
}
