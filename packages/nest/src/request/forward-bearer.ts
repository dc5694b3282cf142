import type { TokenSource } from '@restwright/core'
import { forwardedToken } from '@restwright/core/internal/gateway'
import { UnboundCallError } from './unbound-call-error.ts'

/**
 * A token provider that passes on the bearer token of the incoming request.
 *
 * @example
 * RestwrightModule.forRoot({ api: blog, baseUrl, tokenProvider: forwardBearer(), ambientRequest: false })
 */
export function forwardBearer(): TokenSource {
  return {
    getToken(context) {
      if (context.request === undefined) throw new UnboundCallError('forwardBearer()')
      return forwardedToken(context)
    },
  }
}
