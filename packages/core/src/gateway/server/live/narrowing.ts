import type { AnyApi } from '../../../definition/api/handles.ts'
import { type ApiModel, resourceOf } from '../../../model/api-model.ts'
import type { Operation } from '../../../model/operation.ts'
import { ANY, siblingTest, toPattern } from '../../../model/siblings.ts'
import { fits, isAbsoluteUrl, readParams } from '../../../paths/path-template.ts'
import { covers, pathSegments, type PathTarget, unescaped, WILDCARD } from '../../../paths/targets.ts'
import { escapeRegExp } from '../../../util/text/escape-regexp.ts'
import { exposedOperations } from '../expose.ts'
import { type Exposure, reachTest } from '../route-table.ts'

const LONGEST_VALUE = 256

/** A path that a browser may be told of. */
export interface LivePath extends PathTarget {
  /** The same read with `*` for every value. */
  readonly widened: string
  /** The read that the path belongs to. */
  readonly operation: Operation
  /** The values that the path holds, unescaped. A placeholder with `*` has no entry. */
  readonly params: Readonly<Record<string, string>>
  /** The read's name. Two reads may have one path. */
  readonly name: string
  /** Without a route, only an `include` can run the read. */
  readonly hasRoute: boolean
  /** The exposed reads whose `include` can run it. */
  readonly includedBy: readonly Operation[]
  /** Whether the values spell another operation's path, so that this read's rules do not apply to it. */
  readonly isSibling: boolean
}

type Narrowed = Pick<LivePath, 'path' | 'exact' | 'widened'>

export type Narrow = (target: PathTarget, baseUrls: readonly string[]) => LivePath[]

interface Shape {
  readonly method: string
  /** Escaped, with `ANY` for each placeholder. */
  readonly parts: readonly string[]
  /** Unescaped, with `*` for each segment that has a placeholder. */
  readonly segments: readonly string[]
  readonly patterns: readonly RegExp[]
  /** How many segments the scheme and host of an absolute URL take. */
  readonly hostParts: number
  /** Whether the parts stop before a placeholder that spans segments, past which no place can be counted. */
  readonly isOpen: boolean
}

function split(path: string): string[] {
  return path.split('?')[0]!.split('/').filter(Boolean)
}

function shapeOf({ method, template }: Operation): Shape {
  const span = template.spanning.indexOf(true)
  const isOpen = span !== -1
  const path = isOpen
    ? template.literals
        .slice(0, span + 1)
        .join(ANY)
        .replace(/[^/]*$/, '')
    : template.literals.join(ANY)
  const texts = pathSegments(path)
  return {
    method,
    isOpen,
    parts: split(path),
    segments: texts.map((text) => (text.includes(ANY) ? WILDCARD : text)),
    patterns: split(path).map(toPattern),
    hostParts: isAbsoluteUrl(path) ? (path.startsWith('//') ? 1 : 2) : 0,
  }
}

/**
 * Cuts an invalidated path down to the reads that a browser can reach. What comes out is spelled from their
 * definitions, and takes only the values of placeholders from the path that went in.
 */
export function liveNarrowing(
  definition: AnyApi,
  exposure: Exposure,
  hasOwnRules?: (operation: Operation) => boolean,
): Narrow {
  const api = definition.$api
  const isReachable = reachTest(api, exposure)
  const related = Object.values(api.resources).flatMap(({ relations }) => Object.values(relations))
  const operations = [...api.operations.values(), ...related.map(({ operation }) => operation)].filter(
    (operation) => operation.api === api.name,
  )
  const mayInclude = reachTest(api, exposure, hasOwnRules)
  const exposed = [...exposedOperations(api, exposure.expose)]
  const includers = exposed.map((parent) => ({ parent, names: includedNames(api, parent) }))
  const reads = operations
    .filter((operation) => operation.isRead && isReachable(operation))
    .map((operation) => {
      const { name } = operation
      const parents = mayInclude(operation) ? includers.filter(({ names }) => names.has(name)) : []
      const hasRoute = exposed.some((other) => other.name === name)
      const read = { operation, name, hasRoute, includedBy: parents.map(({ parent }) => parent) }
      return { read, shape: shapeOf(operation), reachesSibling: siblingTest(api, operation) }
    })
  const hidden = operations.filter((operation) => !isReachable(operation)).map(shapeOf)
  return (target, baseUrls) =>
    spellings(target, baseUrls).flatMap((spelled) =>
      reads.flatMap(({ read, shape, reachesSibling }) =>
        narrow(spelled, shape, hidden).map((narrowed) => {
          const { template } = read.operation
          const params = paramsIn(narrowed.path, read.operation, shape)
          const isFilled = template.names.every((param, index) => fits(template, index, params[param]))
          const isSibling = isFilled && reachesSibling(params)
          return { ...narrowed, ...read, params, isSibling }
        }),
      ),
    )
}

/** The operations of this API that a read's `include` can run, at any depth. */
function includedNames(api: ApiModel, parent: Operation): Set<string> {
  const names = new Set<string>()
  const resources = new Set(parent.kind === 'get' || parent.kind === 'list' ? [resourceOf(api, parent)] : [])
  for (const resource of resources) {
    for (const { operation, target } of Object.values(resource?.relations ?? {})) {
      if (operation.api === api.name) names.add(operation.name)
      resources.add(target())
    }
  }
  return names
}

function paramsIn(path: string, { template }: Operation, { parts }: Shape): Record<string, string> {
  const texts = split(path).flatMap((value, index) => {
    const part = parts[index]!
    // Lenient about letter case and a suffix, as `toPattern` is.
    const pattern = new RegExp(`^${escapeRegExp(part).replaceAll(ANY, '(.+)')}(?:\\.\\w+|;.*)?$`, 'is')
    const found = value === WILDCARD ? null : pattern.exec(value)
    return part
      .split(ANY)
      .slice(1)
      .map((_, place) => unescaped(found?.[place + 1] ?? ''))
  })
  return Object.fromEntries(Object.entries(readParams(template, texts)).filter(([, text]) => text !== ''))
}

/** An absolute URL under a base URL names a relative path too. */
function spellings(target: PathTarget, baseUrls: readonly string[]): PathTarget[] {
  if (!isAbsoluteUrl(target.path)) return [target]
  const relative = baseUrls
    .filter((base) => covers({ path: base, exact: false }, pathSegments(target.path)))
    .map((base) => ({ ...target, path: `/${split(target.path).slice(split(base).length).join('/')}` }))
  return [target, ...relative]
}

function narrow(whole: PathTarget, read: Shape, hidden: readonly Shape[]): Narrowed[] {
  const isInside = read.isOpen && split(whole.path).length > read.parts.length
  const target = isInside
    ? { path: whole.path.match(new RegExp(`(/*[^/?]+){${read.parts.length}}`))![0], exact: false }
    : whole
  if (read.isOpen && target.exact) return []
  if (!covers(target, read.segments) || (isAbsoluteUrl(target.path) && read.hostParts === 0)) return []
  const given = split(target.path)
  const widened = read.parts.map((part, index) =>
    index < read.hostParts || part.includes(ANY) ? WILDCARD : part,
  )
  const parts = [...widened]
  for (const [index, value] of given.entries()) {
    if (index < read.hostParts || widened[index] !== WILDCARD || value === WILDCARD) continue
    if (!read.patterns[index]!.test(value)) return []
    const siblings = hidden.filter((other) => spellsSibling(other, read, given, index))
    // The gateway answers 404 for this id. Where the method differs, it may still be an item's.
    if (siblings.some((other) => other.method === read.method && isWhole(other, read, index))) return []
    if (siblings.length === 0 && value.length <= LONGEST_VALUE) parts[index] = value
  }
  const exact = !read.isOpen && (target.exact || given.length < parts.length)
  return [{ path: `/${parts.join('/')}`, exact, widened: `/${widened.join('/')}` }]
}

/** Whether the value at `index` is fixed text of another operation, as `secret-stats` is beside `/posts/{id}`. */
function spellsSibling(other: Shape, read: Shape, given: readonly string[], index: number): boolean {
  if (other.parts[index] === ANY || other.parts[index] === read.parts[index]) return false
  return given.slice(0, index + 1).every((value, at) => value === WILDCARD || other.patterns[at]?.test(value))
}

function isWhole(other: Shape, read: Shape, index: number): boolean {
  return other.parts.length === index + 1 && read.parts.length === index + 1
}
