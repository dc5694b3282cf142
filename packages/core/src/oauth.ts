export {
  type AuthorizationCode,
  authorizationCode,
  type AuthorizationCodeOptions,
} from './oauth/authorization-code.ts'
export { clientCredentials, type ClientCredentialsOptions } from './oauth/client-credentials.ts'
export { OAuthError } from './oauth/oauth-error.ts'
