import { AuthError } from '../errors/errors.ts'

interface OAuthErrorOptions extends ErrorOptions {
  signInRequired?: boolean
  oauthCode?: string | undefined
  status?: number | undefined
}

/**
 * No OAuth token could be had.
 *
 * @example
 * if (error instanceof OAuthError && error.signInRequired) response.redirect('/connect')
 */
export class OAuthError extends AuthError {
  protected static override readonly $name = 'OAuthError'
  /** Trying again will not help: the user has to sign in. */
  readonly signInRequired: boolean
  /** The authorization server's own code, such as `invalid_grant`. */
  readonly oauthCode: string | undefined
  /** The status of the authorization server's refusal. */
  readonly status: number | undefined

  constructor(message: string, options: OAuthErrorOptions = {}) {
    super(message, options)
    this.signInRequired = options.signInRequired ?? false
    this.oauthCode = options.oauthCode
    this.status = options.status
  }
}

export function signInRequired(reason: string, options?: OAuthErrorOptions): OAuthError {
  return new OAuthError(`${reason}; the user must sign in`, { ...options, signInRequired: true })
}

export function needsSignIn(error: unknown): boolean {
  return error instanceof OAuthError && error.signInRequired
}
