import { CliError } from '../errors.ts'
import { LIMITS } from './limits.ts'
import { percentDecoded } from './tree.ts'

/** Headers, and the one origin that may see them. */
export interface Access {
  readonly origin: string
  readonly headers: Headers
}

export function isWeb(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:'
}

/** Without the user, the password and the query, any of which may be a secret. */
export function publicUrl(url: URL): string {
  return url.origin + url.pathname
}

/** From the values of `--header`, and the user and password of the URL. */
export function accessTo(url: URL, lines: readonly string[]): Access {
  const headers = new Headers()
  for (const line of lines) {
    const colon = line.indexOf(':')
    try {
      headers.append(line.slice(0, Math.max(colon, 0)).trim(), line.slice(colon + 1))
    } catch {
      throw new CliError('--header takes "Name: value", on one line')
    }
  }
  if ((url.username || url.password) && !headers.has('authorization'))
    headers.set(
      'authorization',
      `Basic ${Buffer.from(percentDecoded(`${url.username}:${url.password}`)).toString('base64')}`,
    )
  if (!headers.has('accept')) headers.set('accept', 'application/json, application/yaml;q=0.9, */*;q=0.8')
  return { origin: url.origin, headers }
}

/** Follows redirects itself, so that the headers stay with their origin and `assertAllowed` sees each step. */
export async function request(
  start: URL,
  access: Access,
  assertAllowed?: (url: URL) => void,
): Promise<{ response: Response; url: URL }> {
  const signal = AbortSignal.timeout(LIMITS.seconds * 1000)
  let url = new URL(start)
  for (let count = 0; count <= LIMITS.redirects; count++) {
    url.username = url.password = ''
    const response = await fetch(url, {
      headers: url.origin === access.origin ? access.headers : {},
      redirect: 'manual',
      signal,
    })
    if (response.ok) return { response, url }
    await response.body?.cancel()
    const { status } = response
    const location = status >= 300 && status < 400 ? response.headers.get('location') : null
    if (location === null) {
      const hint =
        status === 401 || status === 403 ? '; send credentials with --header "Authorization: …"' : ''
      throw new CliError(`${publicUrl(start)}: the server answered ${status}${hint}`)
    }
    url = new URL(location, url)
    if (!isWeb(url)) throw new CliError(`${publicUrl(start)}: it redirects to something other than HTTP`)
    assertAllowed?.(url)
  }
  throw new CliError(`${publicUrl(start)}: it redirects more than ${LIMITS.redirects} times`)
}
