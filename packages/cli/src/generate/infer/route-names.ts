import { camelCase, singular, wordsOf } from '../code/names.ts'
import type { Operation } from '../operations/operation.ts'
import { parsePath, segmentsOf } from '../operations/path.ts'
import type { Declared } from '../operations/read-operations.ts'
import { listingOf } from './lists.ts'
import { groupOf, VERSION } from './namespaces.ts'

const VERBS: Readonly<Record<string, string>> = {
  GET: 'get',
  POST: 'update',
  PATCH: 'update',
  PUT: 'replace',
}

/** Plurals that name one thing, which a POST changes and does not add to. */
const SINGLETONS = /^(settings|preferences|features|options)$/

/** Whether a tool made the ids from the routes, as `GetChargesChargeRefunds`. Nobody writes a placeholder into a name. */
export function idsRepeatRoutes(declared: readonly Declared[]): boolean {
  const repeating = declared.filter(
    ({ id = '', method, sourcePath }) =>
      wordsOf(id).join('') ===
      wordsOf([method, ...withoutVersions(sourcePath.split('/'))].join(' ')).join(''),
  )
  return (
    repeating.length >= 0.9 * declared.length && repeating.some(({ sourcePath }) => /\}\/\w/.test(sourcePath))
  )
}

function withoutVersions(segments: readonly string[]): string[] {
  return segments.filter((segment) => !VERSION.test(segment))
}

/** Names for a description whose ids say no more than its routes. */
export class RouteNames {
  /** The paths that have a GET. */
  readonly #reads: ReadonlySet<string>

  constructor(declared: readonly Declared[]) {
    const reads = declared.filter(({ method }) => method === 'GET')
    this.#reads = new Set(
      reads.map(({ sourcePath }) => withoutVersions(segmentsOf(parsePath(sourcePath))).join('/')),
    )
  }

  /** Without tags, a collection under an item is a namespace of its own: `customerCards` beside `customers`. */
  group(operation: Operation): string {
    const [parent = '', , child] = withoutVersions(segmentsOf(operation.path))
    return this.#isNested(operation) ? `${singular(parent)} ${child}` : groupOf(operation)
  }

  /** A verb and what it acts on, first without what its namespace says already: `closeDispute`, `closeChargeDispute`. */
  candidates(operation: Operation): string[] {
    const segments = withoutVersions(segmentsOf(operation.path))
    const nouns = segments.filter((segment) => !segment.includes('{}'))
    const said = this.#isNested(operation)
      ? 2
      : Number(camelCase(nouns[0] ?? '') === camelCase(groupOf(operation)))
    return [said, Math.max(said - 1, 0), 0]
      .map((skipped) => camelCase(this.#words(operation, segments, nouns, skipped).join(' ')))
      .filter((name) => /^[a-z]/.test(name))
  }

  #words(
    operation: Operation,
    segments: readonly string[],
    nouns: readonly string[],
    skipped: number,
  ): string[] {
    const { method } = operation
    const [last = '', verb = method] = [nouns.at(-1), VERBS[method]]
    const all = nouns.slice(skipped).map(singular)
    const parents = all.slice(0, -1)
    if (segments.at(-1)?.includes('{}')) return [verb, ...all]
    const own = all.length > 0 ? [last] : []
    if (method === 'GET') {
      if (/^(search|find|lookup)$/.test(last)) return [last, ...nouns.slice(skipped, -1)]
      const isList = listingOf(operation) && (operation.paging !== undefined || singular(last) !== last)
      return [isList ? 'list' : 'get', ...parents, ...own]
    }
    const place = segments.join('/')
    if (method !== 'POST' || (SINGLETONS.test(last) && !this.#reads.has(`${place}/{}`)))
      return [verb, ...parents, ...own]
    const isPlural = singular(last) !== last && (wordsOf(last).length === 1 || segments.at(-2) !== '{}')
    if (isPlural || this.#reads.has(`${place}/{}`)) return ['create', ...all]
    if (this.#reads.has(place))
      return singular(last) === last ? [verb, ...parents, ...own] : ['create', ...all]
    // The path ends in the verb, which may have an object of its own.
    const [action = '', ...object] = wordsOf(last)
    return [action, ...parents, ...object]
  }

  #isNested({ tags, path }: Operation): boolean {
    const [parent, id, child] = withoutVersions(segmentsOf(path))
    const isCollection = (place: string): boolean => this.#reads.has(place) && this.#reads.has(`${place}/{}`)
    return tags.length === 0 && id === '{}' && isCollection(parent!) && isCollection(`${parent}/{}/${child}`)
  }
}
