import { byCursor } from './by-cursor.ts'
import { byLink } from './by-link.ts'
import { byOffset } from './by-offset.ts'
import { byPage } from './by-page.ts'
import { custom } from './custom.ts'

/**
 * The ways in which an API splits a list into pages.
 *
 * @example
 * paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })
 * paginate.offset({ offset: 'skip', limit: 'take', total: 'meta.total', items: 'data' })
 * paginate.cursor({ cursor: 'after', next: 'meta.next', items: 'data' })
 * paginate.link()
 */
export const paginate = { page: byPage, offset: byOffset, cursor: byCursor, link: byLink, custom } as const
