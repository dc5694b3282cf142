import { ConnectionError, ThrottleError, TimeoutError } from '../errors/errors.ts'
import type { HeaderMap } from '../http/headers.ts'
import { isRateLimited } from '../http/rate-limit.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse } from '../http/response.ts'
import { inBrowser } from '../util/runtime.ts'
import { isIncidentalHeader } from './key.ts'
import type { CacheEntry } from './store.ts'

export function saysNoStore(headers: HeaderMap): boolean {
  const directives = headers['cache-control']
  return directives !== undefined && /\bno-store\b/i.test(directives)
}

export function isStorable(response: ApiResponse, secrets: readonly string[]): boolean {
  const { headers } = response
  if (!response.ok || response.status === 202 || response.status === 206 || saysNoStore(headers)) return false
  const varying = (headers.vary ?? '').toLowerCase().split(/\s*,\s*/)
  // A key holds every other header. A browser adds its cookies out of sight.
  if (varying.some((name) => name === '*' || isIncidentalHeader(name) || (name === 'cookie' && inBrowser())))
    return false
  if (secrets.length === 0) return true
  const content = JSON.stringify({ ...headers, 'set-cookie': undefined }) + response.text()
  return !secrets.some((secret) => content.includes(secret))
}

/** Whether an answer says that the API is in trouble, and nothing of the data. */
export function isTroubleAnswer({ status, headers }: ApiResponse): boolean {
  return status >= 500 || status === 408 || isRateLimited(status, headers)
}

export function isTrouble(error: unknown): boolean {
  return error instanceof ConnectionError || error instanceof TimeoutError || error instanceof ThrottleError
}

/** The header that asks whether a response with these headers is still current, where one can be sent. */
export function conditionOf({ method, headers }: ApiRequest, stored: HeaderMap): HeaderMap | undefined {
  // A POST would get a 412. A browser revalidates by itself, and the header would need the API's CORS consent.
  if (method !== 'GET' || inBrowser() || Object.keys(headers).some((name) => name.startsWith('if-')))
    return undefined
  const { etag, 'last-modified': modified } = stored
  return etag ? { 'if-none-match': etag } : modified ? { 'if-modified-since': modified } : undefined
}

/** `updates` are the headers of a 304, which say nothing of the stored body. */
export function fromEntry(entry: CacheEntry, url: string, updates?: HeaderMap): ApiResponse {
  const headers = { ...entry.headers }
  for (const name in updates) if (!name.startsWith('content-')) headers[name] = updates[name]!
  const response = new ApiResponse(entry.status, headers, entry.body, url)
  response.cached = true
  return response
}
