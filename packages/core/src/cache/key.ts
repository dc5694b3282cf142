import { digest } from '#platform'
import type { HeaderMap } from '../http/headers.ts'
import type { ApiRequest } from '../http/request.ts'
import { after, type MaybePromise } from '../util/async/maybe-promise.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'

/** Headers that differ on each request and do not change the answer. Every other header is part of the key. */
const INCIDENTAL_HEADER =
  /^(traceparent|tracestate|baggage|sentry-trace|b3|x-b3-.*|x-amzn-trace-id|(x-)?(request|correlation)-id|date)$/

export function isIncidentalHeader(name: string): boolean {
  return INCIDENTAL_HEADER.test(name)
}

const REMEMBERED_CHARACTERS = 256 * 1024

/** Makes cache keys, remembering recent hashes, since one costs more than the rest of a hit. */
export function createKeyMaker(): (request: ApiRequest, asker: string, body: string) => MaybePromise<string> {
  const hashes = new BoundedMap<MaybePromise<string>>(REMEMBERED_CHARACTERS)
  let last: { headers: HeaderMap; asker: string; hash: MaybePromise<string> } | undefined

  function hashOf(headers: HeaderMap, asker: string, body: string): MaybePromise<string> {
    if (!body && last?.asker === asker && areAlike(last.headers, headers)) return last.hash
    let variant = `${asker.length}:${asker}`
    for (const name of Object.keys(headers).toSorted()) {
      if (!isIncidentalHeader(name)) variant += `\n${name}:${headers[name]}`
    }
    if (body) variant += `\n\n${body}`
    let hash = hashes.get(variant)
    if (hash === undefined) hashes.set(variant, (hash = digest(variant)), variant.length + 100)
    if (!body) last = { headers: { ...headers }, asker, hash }
    return hash
  }

  return ({ method, url, headers }, asker, body) =>
    after(hashOf(headers, asker, body), (text) => `${text} ${method} ${sortQuery(url)}`)
}

function areAlike(a: HeaderMap, b: HeaderMap): boolean {
  for (const name in a) if (a[name] !== b[name]) return false
  for (const name in b) if (a[name] !== b[name]) return false
  return true
}

/** By name only: the order of one name's values may matter to the API. */
function sortQuery(url: string): string {
  const start = url.indexOf('?') + 1
  if (start === 0 || !url.includes('&', start)) return url
  const nameOf = (pair: string): string => pair.split(/=|\[|%5B|\./, 1)[0]!
  const pairs = url
    .slice(start)
    .split('&')
    .toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : nameOf(a) > nameOf(b) ? 1 : 0))
  return url.slice(0, start) + pairs.join('&')
}
