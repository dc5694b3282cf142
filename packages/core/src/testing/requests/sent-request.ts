import { isAbsoluteUrl, PLACEHOLDER } from '../../paths/path-template.ts'
import { unescaped } from '../../paths/targets.ts'
import { type Provenance, PROVENANCE, type TransportRequest } from '../../plugins/transport.ts'
import { escapeRegExp } from '../../util/text/escape-regexp.ts'
import { decodeBytes, grouped } from './body.ts'

/** A request as it went on the wire, and so in the API's names. */
export interface SentRequest {
  readonly api: string
  /** Such as `posts.get`, or `oauth.token`. */
  readonly operation: string
  readonly method: string
  readonly url: string
  /** Relative to the base URL, without the query. Outside the base URL, the URL's whole path. */
  readonly path: string
  /** The values of the placeholders in the operation's path. */
  readonly params: Readonly<Record<string, string>>
  readonly query: Readonly<Record<string, string | string[]>>
  readonly headers: Readonly<Record<string, string>>
  /** JSON and forms as values, text as a string, the rest as bytes. A file is `{ filename, type, bytes }`. */
  readonly body: unknown
}

export function provenanceOf(request: TransportRequest): Provenance {
  return (
    (request as { [PROVENANCE]?: () => Provenance | undefined })[PROVENANCE]?.() ?? { added: [], bases: [] }
  )
}

/** `undefined` for a URL outside the client's base URLs. */
export function pathUnderBase(request: TransportRequest): string | undefined {
  const { origin, pathname } = new URL(request.url)
  const whole = origin + pathname
  const base = provenanceOf(request)
    .bases.filter(({ prefix }) => `${whole}/`.startsWith(`${prefix}/`))
    .toSorted((a, b) => b.prefix.length - a.prefix.length)[0]
  return base && (whole.slice(base.prefix.length) || '/')
}

export function toSentRequest(request: TransportRequest, bytes: Uint8Array): SentRequest {
  const { api, operation, method, url, headers, template } = request
  const { pathname, searchParams } = new URL(url)
  const path = pathUnderBase(request) ?? pathname
  const body = decodeBytes(bytes, headers['content-type'])
  const params = paramsOf(template, isAbsoluteUrl(template) ? pathname : path)
  return { api, operation, method, url, path, params, query: grouped(searchParams), headers, body }
}

function paramsOf(template: string, path: string): Record<string, string> {
  const parts = template.replace(/^\w+:\/\/[^/]*|\?.*/g, '').split(PLACEHOLDER)
  const capture = (name: string): string => (name[0] === '+' ? '(.+)' : '([^/]+)')
  const source = parts.map((part, index) => (index % 2 ? capture(part) : escapeRegExp(part))).join('')
  const values = new RegExp(`${source}$`).exec(path)?.slice(1) ?? []
  return Object.fromEntries(
    values.map((value, index) => [parts[index * 2 + 1]!.replace('+', ''), unescaped(value)]),
  )
}
