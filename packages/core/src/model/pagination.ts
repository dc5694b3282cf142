import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Query } from '../http/query.ts'
import type { ApiResponse } from '../http/response.ts'

/** One page of a list. */
export interface Page<Item> {
  items: Item[]
  /** The number of items in all pages, where the API tells it. */
  total?: number
  /** Pass it as `after` to get the next page. Absent on the last one. */
  next?: string
  /** For numbered pages: this one's number, counted from 1. */
  page?: number
  pageCount?: number
}

/** `{ meta }`, for a pagination that declares it. */
export type PageMeta<Paging> =
  Paging extends Pagination<infer Meta> ? (unknown extends Meta ? unknown : { meta: Meta }) : unknown

/** Which page of a list to read. */
export interface PageOptions {
  /** Counts from 1, whatever the API counts from. */
  page?: number | undefined
  pageSize?: number | undefined
  /** The `next` of the page before. It carries that call's query and page size. */
  after?: string | undefined
}

/** Where a response holds a value: a dotted path into the body, or a header. */
export type Locator = string | { readonly header: string }

/** A request of its own that tells the total. It has the list's method, params, query, filters and body. */
export interface CountEndpoint {
  readonly path: string
  /** Default: the body is the number. */
  readonly at?: Locator
}

/** Which page a request asks for. */
export interface PagePosition<State = unknown> {
  readonly page: number | undefined
  readonly pageSize: number | undefined
  /** What `read` gave as `next` for the page before. */
  readonly state: State | undefined
  /** @internal The number of the API's first page or item, where `confirm` found it out. */
  readonly start?: 0 | 1
}

/** What a request needs, to ask for a page. */
export interface PageRequest {
  readonly query?: Query
  readonly headers?: Readonly<Record<string, string | number | undefined>>
  /** Values to set in the body, by dotted path. */
  readonly body?: Readonly<Record<string, unknown>>
}

/** The API's answer for one page, as a pagination style is given it. */
export interface PageAnswer<State = unknown> {
  readonly response: ApiResponse
  /** The whole decoded body. */
  readonly body: unknown
  /** The page's items in the API's form. */
  readonly items: readonly unknown[]
  readonly position: PagePosition<State>
  /** From where the `total` option points. */
  readonly total: number | undefined
}

/** What a pagination style finds in an answer. */
export interface PageFacts<State = unknown> {
  /** Any JSON value that leads to the next page, or `undefined` on the last. */
  readonly next?: State | undefined
  /** In place of `next`: the URL of the next page. */
  readonly link?: string | undefined
  readonly total?: number | undefined
  readonly page?: number | undefined
  readonly pageCount?: number | undefined
}

/** @internal What the built-in styles can tell besides. */
export interface StyleFacts extends PageFacts {
  /** Nothing in the response says that `next` leads to a page. */
  readonly guessed?: boolean | undefined
  /** The response says in so many words that more follows. */
  readonly promised?: boolean | undefined
  /** The position after an empty page, where the total counts items beyond it. */
  readonly beyond?: unknown
  /** The next page may start with this one's last items. */
  readonly overlaps?: boolean | undefined
  /** Describes the response, where it does not even have the key of a cursor or link. */
  readonly missing?: (() => string) | undefined
}

/** How an API splits a list into pages. Make one with `paginate`. */
export interface Pagination<Meta = unknown> {
  /** @internal Reads a page's other keys from its whole body. */
  readonly meta?: StandardSchemaV1<unknown, Meta> | undefined
  /** @internal The name in `paginate` and the options given to it, from which `fakeBackend` plays the API's side. */
  readonly style?: string
  /** @internal */
  readonly options?: object
  /** @internal A dotted path from the top of the body to the array. Default: the `unwrap` path. */
  readonly items?: string | undefined
  /** @internal Whether a call can choose its `pageSize`. */
  readonly sized?: boolean
  /** @internal Whether a page tells the `total`. */
  readonly counted?: boolean
  /** @internal */
  readonly total?: Locator | CountEndpoint | undefined
  /** @internal */
  readonly defaultSize?: number | undefined
  /** @internal */
  readonly maxSize?: number | undefined
  /** @internal */
  readonly confirm?: boolean | undefined
  /** @internal Whether a position means the same at any page size. */
  readonly resizable?: boolean
  /** @internal Whether a position could ask for anything at all, so that a browser may only hand back the server's own. */
  readonly signed?: boolean
  /** @internal */
  request(position: PagePosition): PageRequest
  /** @internal */
  read(answer: PageAnswer): StyleFacts
  /** @internal How many items come before a position that an earlier page gave. */
  skipped?(position: PagePosition): number
  /** @internal The position that is likely to follow `state`, where the counts of an earlier page show that there is one. */
  ahead?(state: unknown, earlier: Page<unknown>): unknown
  /** @internal The position to try after a page that was jumped to and seems the last, if a capped size could explain it too. */
  probe?(page: Page<unknown>, pageSize: number | undefined): unknown
}

export function isCountEndpoint(source: Locator | CountEndpoint | undefined): source is CountEndpoint {
  return typeof source === 'object' && 'path' in source
}
