import { detached } from '#platform'
import type { Authenticator, Credentials } from '../../../call/authenticator.ts'
import { AuthError } from '../../../errors/errors.ts'
import { HttpError } from '../../../http/http-errors.ts'
import { unmapped } from '../../../http/mapped-errors.ts'
import { isRateLimited } from '../../../http/rate-limit.ts'
import type { Operation } from '../../../model/operation.ts'
import type { Runner } from '../../../model/runner.ts'
import type { Plan } from '../../../pipeline/setup/operation-plan.ts'
import { planOf } from '../plan-of.ts'
import type { LivePath } from './narrowing.ts'

const MOST_REMEMBERED = 1000

type Access = 'allowed' | 'refused' | 'unknown'

/** Whose credentials a read is sent with. `none`: they are required, and the caller has none. */
type Owner = 'server' | 'caller' | 'anonymous' | 'none' | 'unknown'

/**
 * Tests, for one stream, whether the API lets its caller read a path. Only the API can tell a valid token from
 * a made-up one, so the path is read with it, unless the app's filter decides. Rejects when the token is not accepted.
 */
export function apiAccess(
  runner: Runner,
  hasFilter: boolean,
): (path: LivePath, request: object) => Promise<Access> {
  const owners = new Map<Operation, Owner>()
  const readable = new Set<string>()
  return async ({ operation, params }, request) => {
    const owner = owners.get(operation) ?? (await ownerOf(runner, operation, request))
    if (owner === 'none') return 'refused'
    if (owner === 'unknown') return owner
    owners.set(operation, owner)
    const key = JSON.stringify([operation.name, params])
    if (owner === 'server' || hasFilter || readable.has(key)) return 'allowed'
    if (!isSafeToTry(operation, params)) return 'unknown'
    try {
      await runner.run(operation, { params }, { context: { request }, retry: false, log: false })
    } catch (thrown) {
      const error = unmapped(thrown)
      if (!(error instanceof HttpError)) return 'unknown'
      const { status, response } = error
      if (status === 401 && owner === 'caller') throw error
      // A 404 may be for an item that the caller was reading until it was deleted.
      const isRefusal = (status === 401 || status === 403) && !isRateLimited(status, response.headers)
      return isRefusal ? 'refused' : 'unknown'
    }
    if (readable.size >= MOST_REMEMBERED) readable.clear()
    readable.add(key)
    return 'allowed'
  }
}

async function ownerOf(runner: Runner, operation: Operation, request: object): Promise<Owner> {
  let usedRequest = false
  try {
    const plan = planOf(runner, operation)
    const authenticator = plan?.settings.authenticator
    if (!authenticator) return 'server'
    const credentials = await authenticator.authenticate({
      ...plan.context({ request }),
      get request() {
        usedRequest = true
        return request
      },
    })
    if (credentials?.identity === '') return 'anonymous'
    return !usedRequest && (await isSameOutside(plan, authenticator, credentials)) ? 'server' : 'caller'
  } catch (error) {
    // An error with a cause is an outage, such as that of a token endpoint, and says nothing about the caller.
    const isMissing = error instanceof AuthError && (!error.cause || Reflect.get(error, 'signInRequired'))
    return isMissing ? 'none' : 'unknown'
  }
}

/** An authenticator may find its user in an `AsyncLocalStorage`. The server's own credentials need no such context. */
async function isSameOutside(
  plan: Plan,
  authenticator: Authenticator,
  inside: Credentials,
): Promise<boolean> {
  try {
    const outside = await detached(() => authenticator.authenticate(plan.context()))
    return identityOf(outside) === identityOf(inside)
  } catch {
    return false
  }
}

function identityOf({ identity, headers, query, body }: Credentials = {}): string {
  return identity ?? JSON.stringify([headers, query, body])
}

/** A stream, a job or a file costs too much to be read for a test. */
function isSafeToTry(operation: Operation, params: LivePath['params']): boolean {
  const { method, events, job, responseFormat, template } = operation
  const isPlain = method === 'GET' && !events && !job && responseFormat !== 'binary'
  return isPlain && template.names.every((name) => Object.hasOwn(params, name))
}
