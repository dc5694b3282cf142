import type { Authenticator } from '../../call/authenticator.ts'
import {
  ANYTHING,
  BOOLEAN,
  CACHE_RULES,
  FUNCTION,
  objectOrFalse,
  type Rules,
  SETTING_RULES,
} from '../../model/settings/rules.ts'
import { isObject } from '../../util/data/objects.ts'

export function isAuthenticator(value: unknown): value is Authenticator {
  return typeof (value as Partial<Authenticator> | undefined)?.authenticate === 'function'
}

function isAuth(auth: unknown): boolean {
  const isProfiles =
    isObject(auth) && Object.keys(auth).length > 0 && Object.values(auth).every(isAuthenticator)
  return !auth || typeof auth === 'string' || isAuthenticator(auth) || isProfiles
}

export const CLIENT_CACHE_RULES: Rules = { ...CACHE_RULES, scope: FUNCTION, refresh: BOOLEAN }

export const CLIENT_RULES: Rules = {
  ...SETTING_RULES,
  auth: ['an authenticator such as bearer(token), or a record of them', isAuth],
  cache: objectOrFalse(CLIENT_CACHE_RULES),
  context: ANYTHING,
}
