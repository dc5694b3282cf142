import { DefinitionError } from '../../errors/errors.ts'
import { redactUrl } from '../../errors/redact.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { redirected } from './redirect.ts'

/**
 * Refuses a 301 or 302 that only corrects the URL of a POST: the server has not looked at the body, and the GET
 * that follows would pass for the write. A 303 always points at a result.
 */
export function assertNotMoved(request: ApiRequest, next: ApiRequest, status: number): void {
  if (next.method === request.method || status === 303) return
  const advice = correction(request, next.url, status === 301)
  if (advice)
    throw new DefinitionError(`the API answered ${status}, which would turn the POST into a GET; ${advice}`)
}

/**
 * The same, for a redirect that a browser has followed. It does not tell a 301 from a 307, which keeps the POST, so
 * `send` asks what a GET gets there, and an answer of that kind is not taken for the write's.
 */
export async function assertNotMovedUnseen(
  request: ApiRequest,
  sentUrl: string,
  answer: ApiResponse,
  send: (probe: ApiRequest) => Promise<ApiResponse>,
): Promise<void> {
  // Any other success is not that of a GET, and any other failure speaks for itself.
  if (answer.status !== 200 && answer.status !== 405) return
  const probe = redirected(request, sentUrl, 302, answer.url)!
  const advice = correction(request, probe.url, false)
  if (!advice) return
  const got = await send(probe)
  // Only a plain answer tells the two apart: a refusal for the moment could have met either.
  const isUnclear = got.isServerError || got.status === 429
  const isAlike =
    got.status === answer.status &&
    got.mediaType === answer.mediaType &&
    (answer.body !== undefined || shapeOf(got) === shapeOf(answer))
  if (isAlike || isUnclear)
    throw new DefinitionError(`the API redirected, and the POST seems to have become a GET; ${advice}`)
}

/** What to change, if `to` is another spelling of `from`. The very same URL is how a server shows a write's result. */
function correction(
  from: Pick<ApiRequest, 'url' | 'template'>,
  to: string,
  isPermanent: boolean,
): string | undefined {
  const [asked, target] = [new URL(from.url), new URL(to)]
  const addsQuery = [...target.searchParams].some(
    ([name, value]) => !asked.searchParams.getAll(name).includes(value),
  )
  if (addsQuery || plainPath(asked) !== plainPath(target)) return undefined
  // Without its trailing slash, which may be all that keeps the path from matching the template.
  const place =
    redactUrl(target.origin + target.pathname.replace(/\/$/, ''), from.template.replace(/\/?(\?.*)?$/, '')) +
    (target.pathname.endsWith('/') ? '/' : '')
  const toHttps = asked.protocol === 'http:' && target.protocol === 'https:'
  const isSameSite = plainHost(asked) === plainHost(target) && (toHttps || asked.port === target.port)
  if (!isSameSite && !isPermanent) return undefined
  const hasSlash = target.pathname.endsWith('/')
  if (hasSlash !== asked.pathname.endsWith('/'))
    return `the path ${hasSlash ? 'is missing its trailing slash' : 'must have no trailing slash'}, as in ${place}`
  if (toHttps) return `the base URL must use https, as in ${place}`
  // A server behind a TLS proxy may name a result with http.
  return asked.host === target.host && asked.pathname === target.pathname
    ? undefined
    : `call ${place} instead`
}

function plainPath({ pathname }: URL): string {
  const unescaped = pathname.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return `${unescaped}/`.replace(/\/+/g, '/').toLowerCase()
}

function plainHost({ hostname }: URL): string {
  return hostname.replace(/^www\./, '')
}

/** Not the bytes, since a list may change between two reads. */
function shapeOf(response: ApiResponse): string {
  try {
    const body = response.json()
    return isPlainObject(body)
      ? Object.keys(body).toSorted().join()
      : Array.isArray(body)
        ? '[]'
        : typeof body
  } catch {
    return 'text'
  }
}
