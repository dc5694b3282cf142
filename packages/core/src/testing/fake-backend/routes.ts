import type { ApiModel, Relation } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { isCountEndpoint } from '../../model/pagination.ts'
import { capturing, parseTemplate, readParams } from '../../paths/path-template.ts'
import type { TransportRequest } from '../../plugins/transport.ts'
import { escapeRegExp } from '../../util/text/escape-regexp.ts'
import { unescaped } from '../../paths/targets.ts'
import { pathUnderBase } from '../requests/sent-request.ts'
import type { Texts } from './data/collection.ts'

interface Route {
  readonly operation: Operation
  readonly path: string
  /** Whether it is the operation's count endpoint. */
  readonly counts?: boolean
  /** The relation whose own path it is. */
  readonly relation?: Relation
}

export interface Match extends Route {
  readonly params: Texts
  /** The query, without the parameters that the path itself has. */
  readonly query: URLSearchParams
  readonly url: URL
}

export function routesOf(api: ApiModel): Route[] {
  const own = [...api.operations.values()].flatMap((operation): Route[] => {
    const total = operation.pagination?.total
    const route = { operation, path: operation.template.source }
    return isCountEndpoint(total) ? [route, { operation, path: total.path, counts: true }] : [route]
  })
  const related = Object.values(api.resources)
    .flatMap(({ relations }) => Object.values(relations))
    .filter(({ via, operation }) => typeof via === 'object' && 'path' in via && operation.api === api.name)
    .map((relation) => ({
      operation: relation.operation,
      path: relation.operation.template.source,
      relation,
    }))
  const fixedLength = ({ path }: Route): number => parseTemplate(path).literals.join('').length
  return [...own, ...related].toSorted((a, b) => fixedLength(b) - fixedLength(a))
}

/** The route of the request's own operation, or else, as for `$raw`, the most specific that fits its URL. */
export function matchRoute(routes: readonly Route[], request: TransportRequest): Match | undefined {
  const url = new URL(request.url)
  const matches = routes.flatMap(
    (route) => (route.operation.method === request.method && match(route, url)) || [],
  )
  const own = matches.find(
    ({ operation, path }) => operation.name === request.operation && path === request.template,
  )
  if (own) return own
  // `/users/1/posts` ends like `/posts`, and is another route all the same.
  const relative = pathUnderBase(request)
  const depthOf = (path: string): number => path.replace(/\?.*/, '').split('/').filter(Boolean).length
  return matches.find(
    ({ path }) =>
      relative === undefined || /^(\w+:)?\/\/|\{\+/.test(path) || depthOf(path) === depthOf(relative),
  )
}

/** A path is matched against the end of the URL's, which starts with that of the base URL. */
function match(route: Route, url: URL): Match | undefined {
  const template = parseTemplate(route.path)
  const [path = '', search] = template.literals
    .join('\0')
    .replace(/^(\w+:)?\/\/[^/]*/, '')
    .split('?')
  const query = new URLSearchParams(url.search)
  const values = capture(`${capturing(template, path.replace(/\/$/, ''))}/?$`, url.pathname)?.map(unescaped)
  if (!values) return undefined
  for (const [name, shape] of new URLSearchParams(search)) {
    const found =
      query.has(name) && capture(`^${escapeRegExp(shape).replaceAll('\0', '(.+)')}$`, query.get(name)!)
    if (!found) return undefined
    values.push(...found)
    query.delete(name, query.get(name)!)
  }
  return { ...route, url, query, params: readParams(template, values) }
}

function capture(pattern: string, text: string): string[] | undefined {
  return new RegExp(pattern).exec(text)?.slice(1)
}
