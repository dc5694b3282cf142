import {
  camelCase,
  Names,
  pascalCase,
  RESERVED_MEMBERS,
  singular,
  startingWithLetter,
  wordsOf,
} from '../code/names.ts'
import type { Operation } from '../operations/operation.ts'
import { segmentsOf } from '../operations/path.ts'
import type { Resource } from './resources.ts'

export const VERSION: RegExp = /^(api|rest|apis|v\d+(\.\d+)?([a-z]+\d*)?|\d[\d.-]*)$/i

/** What a resource's client has already, and an action must not hide. */
const RESOURCE_METHODS =
  `list get create update replace delete all iterate pages chunk first firstOrFail count exists where orderBy
  include limit scope filter edit draft upsert related`.split(/\s+/)

/** An operation's first tag, or else the first segment of its path that is not a version. */
export function groupOf(operation: Operation): string {
  const fixed = segmentsOf(operation.path).filter(
    (segment) => !segment.includes('{}') && !VERSION.test(segment),
  )
  return operation.tags[0] ?? fixed[0]?.split('.')[0] ?? 'root'
}

export function namespaceName(group: string): string {
  return startingWithLetter(camelCase(group), 'group')
}

/** What a resource is called: its collection, and where that is taken, what it lies under too. */
export function resourceCandidates({ words, routes }: Resource, group: string = ''): string[] {
  const segments = segmentsOf(routes.list.path)
  // In `actions`, `/repos/{repo}/actions/secrets` is `repoSecrets`: "actions" would tell it from no other.
  const repeatsGroup = (word: string, index: number): boolean =>
    index > 0 && camelCase(word) === camelCase(group) && segments[segments.indexOf(word) + 1] !== '{}'
  const own = words.filter(
    (word, index) => index === words.length - 1 || !(VERSION.test(word) || repeatsGroup(word, index)),
  )
  const parents = own.slice(0, -1).map(singular)
  const names = own.map((_, count) =>
    camelCase([...parents.slice(parents.length - count), own.at(-1)].join(' ')),
  )
  return [...names, ...(names.length === 0 ? ['items'] : [])].map((name) => startingWithLetter(name, 'items'))
}

/** An operation's id without the words that its namespace already says, then the whole id. Without one, its method and path. */
export function operationCandidates(operation: Operation, group: string): string[] {
  const byPath = operation.method.toLowerCase() + pascalCase(pathWords(operation))
  const words = wordsOf(withoutRoute(operation))
  if (words.length === 0) return [byPath]
  const prefix = wordsOf(group)
  const repeats =
    prefix.length < words.length && prefix.every((word, index) => singular(word) === singular(words[index]!))
  const names = [...(repeats ? [words.slice(prefix.length)] : []), words].map((own) =>
    camelCase(own.join(' ')),
  )
  return [...names.filter((name) => /^[a-z]/.test(name)), byPath]
}

/** FastAPI adds the path and the method to a function's name. */
function withoutRoute({ id = '', sourcePath, method }: Operation): string {
  const ending = `${sourcePath.replace(/\W/g, '_')}_${method.toLowerCase()}`
  return id.endsWith(ending) ? id.slice(0, -ending.length) : id
}

function pathWords({ path, sourcePath }: Operation): string {
  const fixed = segmentsOf(path).filter((segment) => !VERSION.test(segment))
  const last = fixed.at(-1) === '{}' ? ` by ${path.placeholders.at(-1)!.key}` : ''
  return `${fixed.join(' ')}${last} ${/[?#].*/s.exec(sourcePath)?.[0] ?? ''}`
}

/** An action is called by the last word of its path, such as `publish`, where its resource has just one such. */
export function actionCandidates(
  action: Operation,
  resource: Resource,
  group: string,
  byRoute: readonly string[] = [],
): string[] {
  const verb = segmentsOf(action.path).at(-1)!
  const isAlone = resource.actions.filter((other) => segmentsOf(other.path).at(-1) === verb).length === 1
  const isUnderItem =
    segmentsOf(action.path).slice(0, -1).join('/') === segmentsOf(resource.routes.get.path).join('/')
  const name = camelCase(verb)
  return [
    ...(isAlone && isUnderItem && /^[a-z]/.test(name) && /^(POST|PUT)$/.test(action.method) ? [name] : []),
    ...byRoute,
    ...operationCandidates(action, group),
  ]
}

export function memberNames(): Names {
  return new Names(RESERVED_MEMBERS)
}

/** `kept` are the names that its actions have already, of which one may be that of an operation that it lacks. */
export function actionNames(kept: readonly string[]): Names {
  return new Names([...RESERVED_MEMBERS, ...RESOURCE_METHODS.filter((name) => !kept.includes(name))])
}
