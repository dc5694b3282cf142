import { PaginationError } from '../../errors/errors.ts'
import type { Locator, Pagination } from '../../model/pagination.ts'
import { isBlank, readValue } from '../locator.ts'
import { describeMissing } from '../missing-key.ts'
import { assertFirstPage, baseOf, type BuiltInOptions, placed } from './style.ts'

export interface LinkOptions<Meta = unknown> extends BuiltInOptions<Meta> {
  /** Where a response holds the next page's URL. Default: the `rel="next"` of its Link header. */
  next?: Locator
  /** The first request's parameter for a page's number. */
  page?: string
  /** The first request's parameter for the page size. */
  size?: string
}

/**
 * Pages that each give the URL of the next, by default in a Link header.
 *
 * @example
 * paginate.link({ next: 'links.next', items: 'data' })
 */
export function byLink<Meta = unknown>(options: LinkOptions<Meta> = {}): Pagination<NoInfer<Meta>> {
  const base = baseOf('link', options, ['next', 'page', 'size', 'confirm'])
  const { next, page, size } = options
  return {
    ...base,
    sized: size !== undefined,
    signed: true,
    request(position) {
      if (!page) assertFirstPage(position)
      return placed({}, [page, position.page ?? 1], [size, position.pageSize])
    },
    read(answer) {
      const link = next ? readValue(next, answer) : nextLink(answer.response.headers.link)
      const locator = next ?? { header: 'link' }
      if (readValue(locator, answer) === undefined) return { missing: () => describeMissing(locator, answer) }
      if (isBlank(link)) return {}
      if (typeof link !== 'string') throw new PaginationError('the next link is not text')
      return { link }
    },
  }
}

const LINK = /<([^<>]*)>((?:[^,"]|"(?:[^"\\]|\\.)*")*)/g
const PARAMETER = /;\s*([^\s;=]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*)))?/g

/** RFC 8288, section 3: only a link's first `rel` counts, and an `anchor` makes it a link of something else. */
function nextLink(header = ''): string | undefined {
  for (const [, target, rest] of header.matchAll(LINK)) {
    const parameters = [...rest!.toLowerCase().matchAll(PARAMETER)]
    const valueOf = (name: string): string => {
      const found = parameters.find((parameter) => parameter[1] === name)
      return found?.[2] ?? found?.[3] ?? ''
    }
    if (valueOf('rel').split(/\s/).includes('next') && !valueOf('anchor')) return target
  }
  return undefined
}
