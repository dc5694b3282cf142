import type { Operation, OperationInput } from '../definition/operation.ts'
import { fromBase64, toBase64Url, toBytes } from '../http/bytes.ts'
import { invalidInput } from '../http/errors.ts'
import type { Query } from '../http/query.ts'
import { tag, untag } from '../http/tagged-json.ts'
import { decodeText } from '../http/text.ts'
import { isPlainObject } from '../http/values.ts'

/** What `next` holds. Users store these to resume a walk, so a change of shape needs a new version. */
interface PageToken {
  readonly v: 1
  readonly operation: string
  readonly query?: Query | undefined
  readonly where?: OperationInput['where']
  readonly orderBy?: OperationInput['orderBy']
  readonly pageSize?: number | undefined
  readonly state: unknown
}

export function writePageToken(operation: Operation, input: OperationInput, state: unknown): string {
  const token: PageToken = {
    v: 1,
    operation: operation.name,
    query: input.query,
    where: input.where,
    orderBy: input.orderBy,
    pageSize: input.pageSize,
    state,
  }
  return toBase64Url(toBytes(JSON.stringify(tag(token))))
}

export function readPageToken(operation: Operation, after: string): PageToken {
  try {
    const token = untag(JSON.parse(decodeText(fromBase64(after)))) as PageToken
    const fits = token.v === 1 && token.operation === operation.name && token.state !== undefined
    if (fits && isPlainObject(token.query ?? {})) return token
  } catch {
    // Reported below, like any other text that is no token.
  }
  throw invalidInput('after', 'is not the "next" of one of this operation\'s pages')
}

/**
 * Fills in what `after` carries. A token may come from anyone, so the result is checked like any other input,
 * and what the caller gives wins over it.
 */
export function resumeInput(operation: Operation, input: OperationInput): OperationInput {
  if (input.after === undefined || !operation.pagination) return input
  if (input.page !== undefined) throw invalidInput('page', 'cannot be given together with "after"')
  const token = readPageToken(operation, input.after)
  if (input.pageSize !== undefined && input.pageSize !== token.pageSize) {
    throw invalidInput('pageSize', 'must be that of the page that "after" came from')
  }
  const query = token.query || input.query ? { ...token.query, ...input.query } : undefined
  const { where = token.where, orderBy = token.orderBy } = input
  return { ...input, query, where, orderBy, pageSize: token.pageSize }
}
