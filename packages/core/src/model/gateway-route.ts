import { splitTemplate } from '../paths/path-template.ts'
import type { Destination, Operation } from './operation.ts'

export type GatewayMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

/** Where a gateway serves an operation. Both ends work it out from the definition alone. */
export interface GatewayRoute {
  readonly method: GatewayMethod
  /** Fixed text, or the name of the parameter that fills the whole segment. */
  readonly segments: readonly (string | { readonly param: string })[]
}

/**
 * The operation's own method and path, where every router takes them. Routers disagree on punctuation, escapes
 * and parameters inside a segment, so any other path is cut into plain words: `/jobs/{id}:cancel?v=2` is served
 * at `/jobs/{id}/cancel/v/2`.
 */
export function routeOf({ method, template, isRead, events, job, variant }: Operation): GatewayRoute {
  const segments = template.literals.flatMap((literal, index) => {
    const text = (index === 0 ? literal.replace(/^[a-z]+:/i, '') : literal).replaceAll('%', '')
    const words = text.match(/[\w~-]+(\.+[\w~-]+)*/g) ?? []
    const param = template.names[index]
    return param === undefined ? words : [...words, { param }]
  })
  if (variant) segments.push(`~as-${variant}`)
  // An API may stream or not under one method and path, as a parameter says.
  if (events ?? job) segments.push(events ? '~events' : '~job')
  // A write must not be a GET, which any link can send.
  return /^(POST|PUT|PATCH|DELETE)$/.test(method) || (method === 'GET' && isRead)
    ? { method: method as GatewayMethod, segments }
    : { method: 'POST', segments: [...segments, `~${method.toLowerCase()}`] }
}

export function destinationAt({ method, segments }: GatewayRoute): Destination {
  const path = segments.map((segment) =>
    typeof segment === 'string' ? `/${segment}` : `/{${segment.param}}`,
  )
  return { method, template: splitTemplate(path.join('')) }
}
