import { singular, wordsOf } from '../../code/names.ts'
import { type Operation, resultOf } from '../../operations/operation.ts'
import { nodeOf } from '../../schemas/document.ts'
import { bare, isSameShape, propertiesOf, type Shape, UNKNOWN } from '../../schemas/shape.ts'
import { unionOf } from '../../schemas/unions.ts'
import { type Listing, listingOf, USUAL_KEYS } from '../lists.ts'
import { NEXT_CURSOR, TOTAL, wordsIn } from './names.ts'

/** What comes beside a list, and is never the list. */
const BESIDE =
  /^(links?|(\w+ )*(errors?|warnings?|failures)|messages|includes?|included|facets?|aggregations|schemas|sort|order|meta|metadata|filters?|pagination|paging|(unreachable|unprocessed|failed|missing|unavailable)( \w+)*)$/

interface Found {
  readonly path: readonly string[]
  readonly item: Shape
}

/**
 * Where the response of an operation that has paging parameters holds its list. Those parameters show that there is a
 * list, so this looks further than `listingOf`: into nested objects, and among several arrays.
 */
export function pagedListingOf(operation: Operation): Listing | undefined {
  const plain = listingOf(operation)
  // Plain values beside an array of objects are more often a summary of the list than the list.
  const isSummary =
    plain?.key &&
    isPlain(plain.item) &&
    arraysIn(plain.envelope!, [], () => false).some(({ path, item }) => path.length === 1 && !isPlain(item))
  if (plain && !isSummary) return plain
  const { successes, format, events } = operation.answers
  const result = resultOf(operation)
  if (
    format ||
    events ||
    [...successes.values()].some((other) => other && other !== result && !isSameShape(other, result!))
  )
    return undefined
  const own = bare(result ?? UNKNOWN)
  // The client finds the array of a response that is not described.
  const isUntold =
    own.kind === 'unknown' ||
    (own.kind === 'record' && bare(own.item).kind === 'unknown') ||
    (own.kind === 'object' && own.properties.length === 0)
  if (isUntold)
    return operation.method === 'GET' && (result || successes.size === 0)
      ? { key: undefined, item: UNKNOWN, envelope: undefined }
      : undefined
  const isSubject = subjectOf(operation)
  const found = (own.kind === 'union' ? own.members : [own]).map((member) =>
    choose(operation, arraysIn(member, [], isSubject), isSubject),
  )
  if (!found.every((one) => one !== undefined)) return undefined
  const [key, ...others] = new Set(found.map(({ path }) => path.join('.')))
  // A bare array or an envelope, of which the client tells one from the other.
  const isEither = others.length === 1 && [key, ...others].includes('')
  if (others.length > 0 && !isEither) return undefined
  const items = found.map(({ item }) => item)
  const item = items.every((other) => isSameShape(other, items[0]!)) ? items[0]! : unionOf(items)
  return key && !isEither ? { key, item, envelope: result } : { key: undefined, item, envelope: undefined }
}

function isPlain(item: Shape): boolean {
  return !/^(object|union|record|array|unknown)$/.test(bare(item).kind)
}

type IsSubject = (key: string) => boolean

/** Tells whether a key names what the operation's path or id says it lists. */
function subjectOf({ sourcePath, id = '' }: Operation): IsSubject {
  const nounOf = (name: string): string =>
    wordsOf(name)
      .filter((word) => !/^(list|summar(y|ies))$/.test(word))
      .map(singular)
      .join(' ')
  const last =
    sourcePath
      .split(/[?#]/)[0]!
      .split('/')
      .findLast((segment) => /^\w/.test(segment)) ?? ''
  return (key) => [last, id].some((name) => ` ${nounOf(name)}`.endsWith(` ${nounOf(key)}`))
}

function arraysIn(shape: Shape, path: readonly string[], isSubject: IsSubject): Found[] {
  const own = bare(shape)
  if (own.kind === 'array') return [{ path, item: own.item }]
  const names = propertiesOf(own).map(({ key }) => wordsIn(key))
  // An item that has a list among its fields is no envelope, unless it has paging values too.
  const isItem =
    names.some((name) => /^(id|name|uuid|sha)$/.test(name)) &&
    !names.some((name) => NEXT_CURSOR.test(name) || TOTAL.test(name))
  if (path.length === 3 || isItem) return []
  return propertiesOf(own).flatMap(({ key, shape: inner }, index) => {
    const isBeside = BESIDE.test(names[index]!) && !isSubject(key)
    return isBeside ? [] : arraysIn(inner, [...path, key], isSubject)
  })
}

function choose(operation: Operation, arrays: readonly Found[], isSubject: IsSubject): Found | undefined {
  const stated = nodeOf(operation.extensions?.['x-ms-pageable']).itemName
  const depth = Math.min(...arrays.map(({ path }) => path.length))
  const nearest = arrays.filter(({ path }) => path.length === depth)
  const tests: ((found: Found) => boolean)[] = [
    ({ path }) => path.join('.') === stated,
    ({ path, item }) => USUAL_KEYS.test(path.at(-1) ?? '') && !isPlain(item),
    ({ path }) => isSubject(path.at(-1) ?? ''),
    ({ path, item }) => !isPlain(item) || /ids$/i.test(path.at(-1) ?? ''),
    () => true,
  ]
  return tests.map((test) => nearest.filter(test)).find((matches) => matches.length === 1)?.[0]
}
