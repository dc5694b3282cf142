import type { ServedRoute } from '../route-table.ts'

export interface Match {
  readonly route: ServedRoute
  /** Still escaped. */
  readonly params: Record<string, string>
}

/** Finds the first route of the table that a method and a path fit. */
export function createRouter(
  routes: readonly ServedRoute[],
): (method: string, path: string) => Match | undefined {
  const groups = new Map<string, { route: ServedRoute; parts: string[] }[]>()
  for (const route of routes) {
    const parts = split(route.path)
    const key = route.method + parts.length
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push({ route, parts })
  }
  return (method, path) => {
    const given = split(path)
    const found = groups
      .get(method + given.length)
      ?.find(({ parts }) =>
        parts.every((part, at) => (part[0] === ':' ? given[at] !== '' : part === given[at])),
      )
    if (!found) return undefined
    const params: Record<string, string> = {}
    for (const [at, part] of found.parts.entries()) if (part[0] === ':') params[part.slice(1)] = given[at]!
    return { route: found.route, params }
  }
}

function split(path: string): string[] {
  return (path.endsWith('/') ? path.slice(0, -1) : path).split('/')
}
