import type { Credentials } from '../../call/authenticator.ts'
import { ParseError } from '../../errors/errors.ts'
import { isSecretName } from '../../errors/redact.ts'
import { type ApiRequest, isReplayable } from '../../http/request.ts'
import { parseUrl } from '../request/address.ts'
import { withoutHeaders } from './add-credentials.ts'

export function isRedirectStatus(status: number): boolean {
  return status > 300 && (status <= 303 || status === 307 || status === 308)
}

/**
 * The request that a redirect asks for, by the Fetch standard's "HTTP-redirect fetch". `undefined` where it needs
 * the body again and that was a stream. `sentUrl` is the request's URL with its credentials.
 */
export function redirected(
  request: ApiRequest,
  sentUrl: string,
  status: number,
  location: string,
): ApiRequest | undefined {
  // A header's value is bytes, which servers fill with UTF-8.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  const target = parseUrl(escaped, request.url)
  if (!target || !/^https?:$/.test(target.protocol)) {
    throw new ParseError('the API redirected to something other than an http or https URL')
  }
  const url = target.origin + target.pathname + withoutEchoes(target.search, addedQuery(request.url, sentUrl))
  const { method } = request
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST'
  if (!becomesGet) return isReplayable(request.body) ? { ...request, url } : undefined
  const headers = withoutHeaders(request.headers, (name) => name.startsWith('content-'))
  return { ...request, url, method: 'GET', headers, body: undefined }
}

/** By counting parameters, since the URL that was sent may spell the caller's own differently. */
function addedQuery(url: string, sentUrl: string): string[] {
  return pairsOf(sentUrl).slice(pairsOf(url).length)
}

function pairsOf(url: string): string[] {
  return /\?(.+)/s.exec(url)?.[1]!.split('&').filter(Boolean) ?? []
}

/** Servers copy the query into the Location, credentials included. Every other parameter keeps its spelling. */
function withoutEchoes(search: string, credentials: readonly string[]): string {
  if (credentials.length === 0) return search
  const normal = (pair: string): string => new URLSearchParams(pair).toString()
  const added = new Set(credentials.map(normal))
  const kept = pairsOf(search)
    .filter((pair) => !added.has(normal(pair)))
    .join('&')
  return kept && `?${kept}`
}

/** On a redirect to another origin, a browser drops Authorization and sends everything else again. */
export function isSafeToFollowBlindly(request: ApiRequest, credentials: Credentials = {}): boolean {
  const { headers = {}, query, body, sign } = credentials
  const secretNames = [...Object.keys(headers), ...Object.keys(request.headers).filter(isSecretName)]
  return !query && !body && !sign && secretNames.every((name) => name.toLowerCase() === 'authorization')
}
