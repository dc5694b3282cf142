import type { Authenticator, CallContext } from '../call/authenticator.ts'
import { type Security, securityOf } from '../call/security.ts'
import { combineAuth } from './combine.ts'

/**
 * Sends each operation the credentials of the schemes that its `security` names. An operation that names none of the
 * given schemes is sent all of them. Returns `undefined` if no scheme has an authenticator.
 *
 * @example
 * schemeAuth({ user: bearer(userToken), admin: bearer(adminToken) }, [['user']])
 */
export function schemeAuth(
  schemes: Readonly<Record<string, Authenticator | undefined>>,
  usual: Security = [],
): Authenticator | undefined {
  const given = Object.keys(schemes).filter((name) => schemes[name] !== undefined)
  if (given.length === 0) return undefined
  const chosen = new WeakMap<Security, Authenticator>()

  function choose(security: Security): Authenticator {
    const named = given.filter((name) => security.some((names) => names.includes(name)))
    const complete = security.filter((names) => names.every((name) => given.includes(name))).flat()
    // Where two schemes set one header the later wins, so those of a complete alternative come last.
    const ordered = (named.length > 0 ? named : given).toSorted(
      (a, b) => Number(complete.includes(a)) - Number(complete.includes(b)),
    )
    const authenticator = combineAuth(...ordered.map((name) => schemes[name]!))
    chosen.set(security, authenticator)
    return authenticator
  }

  // Validates the authenticators now, and not on the first call.
  choose([])
  return {
    authenticate(context: CallContext) {
      const security = securityOf(context) ?? usual
      return (chosen.get(security) ?? choose(security)).authenticate(context)
    },
  }
}
