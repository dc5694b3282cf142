import { assertDefinition } from '../../errors/assert.ts'
import { PaginationError } from '../../errors/errors.ts'
import type { Locator, Pagination } from '../../model/pagination.ts'
import { isBlank, readValue } from '../locator.ts'
import { describeMissing } from '../missing-key.ts'
import { assertFirstPage, badPosition, baseOf, placed, type PlacedOptions } from './style.ts'

export interface CursorOptions<Meta = unknown> extends PlacedOptions<Meta> {
  /** The parameter for the cursor. Default: `'cursor'`. */
  cursor?: string
  /** Where a response holds the next cursor. `{ lastItem }` is a dotted path into the page's last item. */
  next: Locator | { readonly lastItem: string }
  /** Where a response says whether more follows, for an API that gives a cursor on its last page too. */
  hasMore?: Locator
  /** The parameter for the page's size. */
  size?: string
  /** The API's names of query parameters that must not be sent together with a cursor. */
  firstOnly?: readonly string[]
}

/**
 * Pages that each give the cursor of the next.
 *
 * @example
 * paginate.cursor({ cursor: 'after', next: 'meta.next', items: 'data' })
 */
export function byCursor<Meta = unknown>(options: CursorOptions<Meta>): Pagination<NoInfer<Meta>> {
  const base = baseOf('cursor', options, ['cursor', 'next', 'hasMore', 'size', 'in', 'firstOnly', 'confirm'])
  const { cursor: name = 'cursor', next, hasMore, size } = options
  assertDefinition(next, 'paginate.cursor', '"next" is missing')
  // In a query, an object would spread into parameters that no one declared.
  const fits = (cursor: unknown): boolean => typeof cursor !== 'object' || options.in === 'body'
  return {
    ...base,
    sized: size !== undefined,
    resizable: true,
    request(position) {
      assertFirstPage(position)
      if (!fits(position.state)) throw badPosition()
      return placed(options, [name, position.state], [size, position.pageSize])
    },
    read(answer) {
      const more = readValue(hasMore, answer)
      if (/^(false|0)$/i.test(String(more))) return {}
      const inItem = typeof next === 'object' && 'lastItem' in next
      const locator = inItem ? next.lastItem : next
      const source = inItem ? { ...answer, body: answer.items.at(-1) } : answer
      const cursor = readValue(locator, source)
      const isMissing = cursor === undefined && !(inItem && answer.items.length === 0)
      const missing = isMissing ? (): string => describeMissing(locator, source) : undefined
      if (isBlank(cursor) && !more) return { missing }
      if (isBlank(cursor) || !fits(cursor)) {
        throw new PaginationError(`the page has no usable cursor${missing ? `: ${missing()}` : ''}`)
      }
      // Every item makes a cursor, the list's last one too.
      const guessed = inItem && !more && answer.total === undefined
      return { next: options.confirm ? withoutLink(cursor, name) : cursor, guessed, promised: Boolean(more) }
    },
  }
}

/** A description may not say that its "next" is a link, which has the cursor in its query. */
function withoutLink(cursor: unknown, name: string): unknown {
  const query =
    typeof cursor === 'string' ? /^(?:https?:\/\/[^?]*|\/[^?]*)?\?([^#]*)/.exec(cursor)?.[1] : undefined
  return new URLSearchParams(query).get(name) ?? cursor
}
