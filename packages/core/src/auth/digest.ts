import type { Authenticator, Credentials } from '../call/authenticator.ts'
import type { ApiResponse } from '../http/response.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { assertLogin } from './basic.ts'
import { answerChallenge, type DigestSession, openSession } from './digest-answer.ts'

const REMEMBERED = 100

/**
 * Answers Digest challenges (RFC 7616). The challenge is kept, so only the first call costs two requests.
 *
 * @example
 * digest('ann', password)
 */
export function digest(username: string, password: string): Authenticator {
  assertLogin('digest', username, password)
  const identity = JSON.stringify(['digest', username, password])
  const latestByOrigin = new BoundedMap<DigestSession>(REMEMBERED)
  // Calls that were given the same challenge must share its count.
  const byChallenge = new BoundedMap<DigestSession>(REMEMBERED)

  const signWith =
    (sessionFor: (origin: string) => DigestSession | undefined): Credentials['sign'] =>
    async (request) => {
      const { origin, pathname, search } = parseUrl(request.url)
      const session = sessionFor(origin)
      if (!session) return undefined
      const authorization = await answerChallenge(session, { username, password }, request, pathname + search)
      return { headers: { authorization } }
    }

  function recover({ status, headers, url }: ApiResponse): Credentials | undefined {
    const offered = status === 401 ? openSession(headers['www-authenticate'] ?? '') : undefined
    if (!offered) return undefined
    const challenger = parseUrl(url).origin
    const key = JSON.stringify([challenger, ...[...offered.params].filter(([name]) => name !== 'stale')])
    const session = byChallenge.get(key) ?? offered
    byChallenge.set(key, session)
    latestByOrigin.set(challenger, session)
    // This call's own challenge, since another call may meet another realm meanwhile.
    const sign = signWith((origin) => (origin === challenger ? session : latestByOrigin.get(origin)))
    return { identity, sign }
  }

  const credentials = { identity, recover, sign: signWith((origin) => latestByOrigin.get(origin)) }
  return { authenticate: () => credentials }
}

/** In a browser, a base URL may be relative to the page. */
function parseUrl(url: string): URL {
  return new URL(url, globalThis.location?.href)
}
