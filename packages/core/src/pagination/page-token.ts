import { invalidInput } from '../errors/errors.ts'
import type { Operation, OperationInput } from '../model/operation.ts'
import { isPlainObject, toArray } from '../util/data/objects.ts'
import { tag, untag } from '../util/data/tagged-json.ts'
import { fromBase64, toBase64Url, toBytes } from '../util/text/bytes.ts'
import { decodeText } from '../util/text/decode-text.ts'
import { badPosition } from './styles/style.ts'

/**
 * What `next` holds, as base64url JSON that a dot and a signature may follow. Users store these to resume a walk,
 * so a change of meaning needs a new version.
 */
export interface PageToken extends Pick<OperationInput, 'query' | 'where' | 'orderBy' | 'pageSize'> {
  readonly v: 1
  readonly operation: string
  /** The values of the path's placeholders, where the position holds for those alone. */
  readonly params?: string | undefined
  /** A body may be large or private, so the caller gives it again. */
  readonly hasBody?: true | undefined
  /** What a count endpoint said, so that it is not asked for every page. */
  readonly total?: number | undefined
  readonly state?: unknown
  /** In place of `state`: a URL with no origin. */
  readonly link?: string | undefined
  /** The API did not say that this page exists. Like the fields below, it is a hint that a token may lack. */
  readonly guessed?: true | undefined
  /** How many empty pages came just before. */
  readonly empties?: number | undefined
  readonly tail?: Tail | undefined
  readonly trail?: Trail | undefined
}

/** What `confirm` remembers of the pages so far. */
export interface Trail {
  /** Hashes of the first page, of the latest, and of one between. */
  readonly first?: string | undefined
  readonly last?: string | undefined
  readonly milestone?: string | undefined
  readonly pages?: number | undefined
  /** The items so far, where the list was read from its start. */
  readonly count?: number | undefined
  readonly empties?: number | undefined
  /** The first total that was stated. */
  readonly total?: number | undefined
  /** A hash of what names the latest page's items, and how many pages just before had the same. */
  readonly names?: string | undefined
  readonly alike?: number | undefined
  /** The number of the API's first page or item. */
  readonly start?: 0 | 1 | undefined
  /** `start` is still unknown. `head` has hashes of the first items, and `page` is a page to jump to afterwards. */
  readonly probe?: { readonly head: readonly string[]; readonly page?: number } | undefined
  /** How many items at the next page's start were already returned. */
  readonly skip?: number | undefined
  /** The latest page was probably the last. */
  readonly mayHaveEnded?: true | undefined
}

/** All that a token says of a call, but for its position. */
export function tokenFor(
  { name }: Operation,
  { query, where, orderBy, pageSize, body }: OperationInput,
): PageToken {
  return {
    v: 1,
    operation: name,
    query,
    where,
    orderBy,
    pageSize,
    hasBody: body === undefined ? undefined : true,
  }
}

export function writePageToken(token: PageToken): string {
  return toBase64Url(toBytes(tagText(token)))
}

export function readPageToken(operation: Operation, after: string): PageToken {
  try {
    const token = untag(JSON.parse(decodeText(fromBase64(after.split('.')[0]!)))) as PageToken
    const leads =
      token.link === undefined
        ? token.state !== undefined
        : operation.pagination?.signed && typeof token.link === 'string'
    const fits = token.v === 1 && token.operation === operation.name
    if (leads && fits && isPlainObject(token.query ?? {})) return token
  } catch {
    // Reported below, like any other text that is no token.
  }
  throw badPosition()
}

/**
 * Fills in what `after` carries. A token may come from anyone, so the result is checked like any other input,
 * and what the caller gives wins over it.
 */
export function resumeInput(operation: Operation, input: OperationInput): OperationInput {
  if (input.after === undefined || !operation.pagination) return input
  if (input.page !== undefined) throw invalidInput('page', 'cannot be given together with "after"')
  const token = readPageToken(operation, input.after)
  const { pageSize = token.pageSize } = input
  if (pageSize !== token.pageSize && !operation.pagination.resizable) {
    throw invalidInput('pageSize', 'must be that of the page that "after" came from')
  }
  if (token.hasBody && input.body === undefined)
    throw invalidInput('body', 'must be given again with "after"')
  const given = Object.entries(input.query ?? {}).filter(([, value]) => value !== undefined)
  const query = token.query ? { ...token.query, ...Object.fromEntries(given) } : input.query
  const where = resumed(token.where, input.where)
  return { ...input, query, where, orderBy: resumed(token.orderBy, input.orderBy), pageSize }
}

/** A query that is resumed gives its own criteria again, but not those that the first call added to them. */
function resumed<Criteria>(carried: Criteria, given: Criteria): Criteria {
  const own = toArray<unknown>(given)
  return tagText(toArray<unknown>(carried).slice(0, own.length)) === tagText(own) ? carried : given
}

export function tagText(value: unknown): string {
  return JSON.stringify(tag(value))
}

/** The end of a page, by which the next one knows what it repeats. */
export interface Tail {
  /** Hashes of the last items. */
  readonly marks: readonly string[]
  /** Hashes of their ids, where each item of the page had one of its own. */
  readonly ids?: readonly string[] | undefined
  readonly count: number
  /** The most items that a page has held. */
  readonly largest: number
  /** Whether no page came before, so that nothing shows yet that the API heeds the offset. */
  readonly first: boolean
}
