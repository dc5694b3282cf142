import type { IncomingMessage } from 'node:http'
import type { RestwrightError, TokenSource } from '@restwright/core'
import { UnboundCallError } from './unbound-call-error.ts'

/** On a request: the operations that were given its token. */
const FORWARDED = Symbol.for('restwright.forwarded')

type Request = Pick<IncomingMessage, 'headers'> & { [FORWARDED]?: Set<string> }

/**
 * A token provider that passes on the bearer token of the incoming request.
 *
 * @example
 * RestwrightModule.forRoot({ api: blog, baseUrl, tokenProvider: forwardBearer(), ambientRequest: false })
 */
export function forwardBearer(): TokenSource {
  return {
    getToken({ api, operation, request: incoming }) {
      const request = incoming as Request | undefined
      if (request === undefined) throw new UnboundCallError('forwardBearer()')
      request[FORWARDED] ??= new Set()
      request[FORWARDED].add(`${api}.${operation}`)
      return /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
    },
  }
}

/** Whether the call that failed was made with this request's own token, or with the lack of one. */
export function wasForwarded(request: object, { api, operation }: RestwrightError): boolean {
  return (request as Request)[FORWARDED]?.has(`${api}.${operation}`) ?? false
}
