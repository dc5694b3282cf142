import { AuthError } from '@restwright/core'

/** A provider needed the incoming request, and the call was bound to none. */
export class UnboundCallError extends AuthError {
  constructor(provider: string, options?: ErrorOptions) {
    super(
      `${provider} needs an incoming request, and there is none; call through the client that @RequestClient() ` +
        'gives a handler, or through client.$with({ context: { request } })',
      options,
    )
    this.name = 'AuthError'
  }
}
