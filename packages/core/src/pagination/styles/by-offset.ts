import { invalidInput } from '../../errors/errors.ts'
import type { PagePosition, Pagination } from '../../model/pagination.ts'
import { baseOf, type Counted, placed, type PlacedOptions, toCounted } from './style.ts'

export interface OffsetOptions<Meta = unknown> extends PlacedOptions<Meta> {
  /** The parameter for the number of items to skip. Default: `'offset'`. */
  offset?: string
  /** The parameter for the page's size. Default: `'limit'`. `false` for an API that has none. */
  limit?: string | false
  /** The offset of the API's first item. Default: 0, or with `confirm`, what the responses show. */
  firstOffset?: 0 | 1
}

function stateOf({ page = 1, pageSize = 0, state }: PagePosition): Counted {
  if (state !== undefined) return toCounted(state)
  if (page > 1 && !pageSize) throw invalidInput('page', 'needs a "pageSize"')
  return [(page - 1) * pageSize, 0]
}

/**
 * Pages that start after a number of items.
 *
 * @example
 * paginate.offset({ offset: 'skip', limit: 'take', total: 'meta.total', items: 'data' })
 */
export function byOffset<Meta = unknown>(options: OffsetOptions<Meta> = {}): Pagination<NoInfer<Meta>> {
  const base = baseOf('offset', options, ['offset', 'limit', 'firstOffset', 'in', 'confirm'])
  const { offset: name = 'offset', limit = 'limit', firstOffset = 0, confirm } = options
  return {
    ...base,
    sized: limit !== false,
    resizable: true,
    request: (position) =>
      placed(
        options,
        [name, stateOf(position)[0] + (position.start ?? firstOffset)],
        [limit || undefined, position.pageSize],
      ),
    read({ position, items: { length: count }, total }) {
      const [offset, knownSize] = stateOf(position)
      const fullSize = Math.max(Math.min(knownSize, position.pageSize ?? knownSize), count)
      const more = count > 0 && (total === undefined ? confirm || count >= fullSize : offset + count < total)
      // No further than a page is known to reach, since the API may cap its size.
      const step = fullSize || 1
      return {
        next: more ? [offset + count, fullSize] : undefined,
        guessed: total === undefined,
        beyond: offset + step < (total ?? 0) ? [offset + step, step] : undefined,
        overlaps: count < (position.pageSize ?? Infinity),
      }
    },
    skipped: (position) => stateOf(position)[0],
    ahead: ([offset, fullSize]: Counted, { total = 0 }) =>
      offset + fullSize < total ? [offset + fullSize, fullSize] : undefined,
  }
}
