import { assertDefinition } from '../../errors/assert.ts'
import type { PageAnswer, PageFacts, PagePosition, PageRequest, Pagination } from '../../model/pagination.ts'
import { assertFirstPage, baseOf, type StyleOptions } from './style.ts'

interface CustomPaginationOptions<State, Meta> extends StyleOptions<Meta> {
  /** What to add to the request for a page. `state` is `undefined` for the first. */
  request: (position: PagePosition<State>) => PageRequest
  read: (answer: PageAnswer<State>) => PageFacts<State>
  /** Whether `request` heeds `pageSize`. If not, a call that gives one is refused. Default: false. */
  sized?: boolean
  /** Whether `request` heeds `page`. If not, a call that gives one is refused. Default: false. */
  numbered?: boolean
  /** Whether `read` gives a `total`. Default: whether the `total` option is set. */
  counted?: boolean
}

/**
 * Pages of any other kind. `read` gives a state, from which `request` asks for the next page.
 *
 * @example
 * paginate.custom<string>({
 *   request: ({ state }) => ({ headers: { 'x-resume': state } }),
 *   read: ({ response }) => ({ next: response.headers['x-resume'] }),
 * })
 */
export function custom<State = unknown, Meta = unknown>(
  options: CustomPaginationOptions<State, Meta>,
): Pagination<NoInfer<Meta>> {
  const base = baseOf('custom', options, ['request', 'read', 'sized', 'numbered', 'counted'])
  const { request, read, sized = false, numbered, counted = base.counted === true } = options
  const usable = typeof request === 'function' && typeof read === 'function'
  assertDefinition(usable, 'paginate.custom', '"request" and "read" must be functions')
  return {
    ...base,
    sized,
    counted,
    signed: true,
    request(position: PagePosition<State>) {
      if (!numbered) assertFirstPage(position)
      return request(position)
    },
    read: (answer: PageAnswer<State>) => read(answer),
  }
}
