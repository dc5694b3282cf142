import type { Page } from '../../model/pagination.ts'
import type { KeyDetails } from '../cache/keys.ts'
import { savedOf } from '../cache/optimistic-mark.ts'
import type { Paged } from './apply-change.ts'
import type { Item } from './optimistic-option.ts'

/** An updater of `setQueryData` builds on what is shown. Its optimistic items must not pass for the API's. */
export function withoutGuesses(data: object, kind: KeyDetails['kind']): unknown {
  if (kind === 'get') return savedOf(data) ?? data
  if (kind === 'infinite')
    return { ...data, pages: (data as Paged).pages.map((page) => withoutGuesses(page, 'list')) }
  const { items, total } = data as Page<Item>
  const kept = items.flatMap((item) => savedOf(item) ?? [])
  return { ...data, items: kept, ...(total !== undefined && { total: total - items.length + kept.length }) }
}
