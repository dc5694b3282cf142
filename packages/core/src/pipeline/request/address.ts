import { assertDefinition } from '../../errors/assert.ts'
import { invalidInput } from '../../errors/errors.ts'
import { appendQuery } from '../../http/query.ts'
import { isAbsoluteUrl } from '../../paths/path-template.ts'
import type { PathTarget } from '../../paths/targets.ts'

export interface BaseUrl {
  readonly origin: string
  /** The origin and the path, without a slash at the end. */
  readonly prefix: string
  readonly search: string
}

export function parseBaseUrl(text: unknown, place: string): BaseUrl {
  // In a browser, a base URL may be relative to the page.
  const page = (globalThis as { location?: { href: string } }).location?.href
  const url = typeof text === 'string' && text !== '' ? parseUrl(text, page) : undefined
  assertDefinition(url && /^https?:$/.test(url.protocol), place, 'must be an http or https URL')
  assertDefinition(!url.username && !url.password, place, 'must not hold credentials; use auth: basic(…)')
  const { origin, pathname, search } = url
  return { origin, prefix: origin + pathname.replace(/\/+$/, ''), search: search.slice(1) }
}

export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

/** Joins a base and a filled path. An absolute path must stay on one of `origins`. */
export function resolveUrl(base: BaseUrl, path: string, origins: readonly string[]): string {
  if (path[0] === '/' && path[1] !== '/') return appendQuery(base.prefix + path, base.search)
  if (!isAbsoluteUrl(path))
    return appendQuery(base.prefix + (base.prefix === base.origin ? '/' : '') + path, base.search)
  const url = parseUrl(path, base.origin)
  if (!url || url.username || url.password || !origins.includes(url.origin)) {
    throw invalidInput('path', 'points to another origin, which is not in allowedOrigins')
  }
  return url.origin + url.pathname + url.search
}

/** The path that the caches know a URL by: relative to the base where it lies under it. */
export function relativePath(base: BaseUrl, url: string): string {
  const rest = url.startsWith(base.prefix) ? url.slice(base.prefix.length) : undefined
  if (rest?.[0] === '/') return rest
  return rest === '' || rest?.[0] === '?' ? `/${rest}` : url.slice(url.indexOf('/', 'https://'.length))
}

/** A definition's path may be an absolute URL, but its reads are cached under their `relativePath`. */
export function relativeTarget(base: BaseUrl, target: PathTarget): PathTarget {
  if (!isAbsoluteUrl(target.path)) return target
  const url = parseUrl(target.path, base.origin)
  return url
    ? { ...target, path: relativePath(base, url.origin + url.pathname) }
    : { path: '/', exact: false }
}

export function isOn(origin: string, url: string): boolean {
  return url.startsWith(origin) && url[origin.length] === '/'
}
