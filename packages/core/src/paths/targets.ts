import { invalidInput } from '../errors/errors.ts'
import { toArray } from '../util/data/objects.ts'
import { isAbsoluteUrl } from './path-template.ts'

/** Names cached data: a path and all under it, or with `exact` the path alone. `*` stands for one segment. */
export interface PathTarget {
  readonly path: string
  readonly exact: boolean
}

export const WILDCARD = '*'

/** The unescaped segments of a path, without its query. Every cache compares paths in this form. */
export function pathSegments(path: string): string[] {
  const query = path.indexOf('?')
  const segments: string[] = []
  for (const segment of (query === -1 ? path : path.slice(0, query)).split('/')) {
    if (segment !== '') segments.push(segment.includes('%') ? unescaped(segment) : segment)
  }
  return segments
}

export function unescaped(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/**
 * The one matching rule. `segments` may hold `*` too, for data that depends on items whose ids are not known.
 */
export function covers(target: PathTarget, segments: readonly string[]): boolean {
  const pattern = pathSegments(target.path)
  if (target.exact ? pattern.length !== segments.length : pattern.length > segments.length) return false
  return pattern.every(
    (part, index) => part === segments[index] || part === WILDCARD || segments[index] === WILDCARD,
  )
}

type Paths = string | readonly string[]

export function assertPaths(paths: Paths): void {
  for (const path of toArray(paths ?? [paths])) {
    if (typeof path !== 'string' || isAbsoluteUrl(path) || /\{\+?[\w-]+\}/.test(path))
      throw invalidInput('path', 'must be a path relative to the base URL, with values or * for placeholders')
  }
}

export function rootedTargets(paths: Paths, exact = false): PathTarget[] {
  return toArray(paths).map((path) => ({ path: path.startsWith('/') ? path : `/${path}`, exact }))
}

/** Checks the paths that a user gives to `$invalidate` and the like. */
export function toTargets(paths: Paths, exact?: boolean): PathTarget[] {
  assertPaths(paths)
  return rootedTargets(paths, exact)
}

export function uniqueTargets(targets: readonly PathTarget[]): PathTarget[] {
  return [...new Map(targets.map((target) => [`${target.exact}${target.path}`, target])).values()]
}
