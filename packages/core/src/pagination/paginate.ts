import { byPage } from './by-page.ts'

/**
 * The ways in which an API splits a list into pages.
 *
 * @example
 * paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })
 */
export const paginate = { page: byPage } as const
