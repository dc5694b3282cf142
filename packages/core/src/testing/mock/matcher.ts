import type { ApiOperation } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { toArray } from '../../util/data/objects.ts'
import { escapeRegExp } from '../../util/text/escape-regexp.ts'
import { unescaped } from '../../paths/targets.ts'
import type { SentRequest } from '../requests/sent-request.ts'

/** An operation, a pattern such as `'GET /posts/*'` or `'/posts/{id}'`, or a predicate. */
export type RequestMatcher = ApiOperation | string | ((request: SentRequest) => boolean)

export interface Matcher {
  readonly label: string
  /** Compared from the left; the higher is the more specific. */
  readonly rank: readonly number[]
  test(request: SentRequest): boolean
}

const [WILDCARD, TEMPLATE, OPERATION, LITERAL, PREDICATE] = [0, 1, 2, 3, 4]

export function toMatcher(target: RequestMatcher): Matcher {
  if (typeof target === 'string') return patternMatcher(target)
  if (typeof target === 'function') {
    return { label: `the predicate ${target.name || String(target)}`, rank: [PREDICATE], test: target }
  }
  assertDefinition(
    target?.$operation,
    'mock',
    'expected an operation such as blog.posts.get, a pattern or a predicate',
  )
  const { api, name, method, template } = target.$operation
  return {
    label: `${method} ${template.source} (${api}.${name})`,
    rank: [OPERATION],
    test: (request) => request.api === api && request.operation === name,
  }
}

function patternMatcher(pattern: string): Matcher {
  const [, method, address, search] =
    /^(?:([a-z-]+) +)?((?:[/*]|https?:\/\/)[^?]*)(?:\?(.*))?$/is.exec(pattern.trim()) ?? []
  assertDefinition(
    address,
    'mock',
    `"${pattern}" is not a pattern such as "GET /posts/*" or "https://host/posts"`,
  )
  const path = wildcards(unescaped(address))
  const query = [...new URLSearchParams(search)].map(([name, value]) => [name, wildcards(value)] as const)
  const literal = address.replace(/^https?:\/\/[^/]*|\*|\{[\w-]+\}/gi, '')
  const kind = address.includes('*') ? WILDCARD : address.includes('{') ? TEMPLATE : LITERAL
  const isAbsolute = address[0] !== '/'
  // An operation says nothing of the query, so a template that does is the more specific.
  const tier = kind === TEMPLATE && query.length > 0 ? OPERATION : kind
  return {
    label: pattern,
    rank: [tier, literal.length, query.length, Number(Boolean(method)), Number(/^h/i.test(address))],
    test(request) {
      const { origin, pathname } = new URL(request.url)
      return (
        (!method || method.toUpperCase() === request.method) &&
        path.test(unescaped(isAbsolute ? origin + pathname : request.path)) &&
        query.every(([name, value]) =>
          toArray(readPath(request.query, name)).some((sent) => value.test(String(sent))),
        )
      )
    },
  }
}

function wildcards(pattern: string): RegExp {
  const parts = pattern.split(/(\*+|\{[\w-]+\})/)
  const source = parts.map((part, index) =>
    index % 2 === 0 ? escapeRegExp(part) : part[0] === '*' ? '.*' : '[^/]+',
  )
  return new RegExp(`^${source.join('')}$`, 's')
}

export function bySpecificity({ rank: a }: Matcher, { rank: b }: Matcher): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}
