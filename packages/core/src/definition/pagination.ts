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

export interface PageOptions {
  /** Counts from 1, whatever the API counts from. */
  page?: number | undefined
  pageSize?: number | undefined
  /** The `next` of the page before. It carries that call's query and page size. */
  after?: string | undefined
}

/** Which page a request asks for. */
export interface PagePosition {
  readonly page: number | undefined
  readonly pageSize: number | undefined
  /** What `read` gave as `next` for the page before. */
  readonly state: unknown
}

/** What a request needs, to ask for a page. */
export interface PageRequest {
  readonly query?: Query
}

export interface PageAnswer {
  readonly response: ApiResponse
  /** The whole decoded body. */
  readonly body: unknown
  /** The page's items in the API's form. */
  readonly items: readonly unknown[]
  readonly position: PagePosition
}

export interface PageFacts {
  /** Any JSON value that leads to the next page, or `undefined` on the last. */
  readonly next?: unknown
  readonly total?: number | undefined
  readonly page?: number | undefined
  readonly pageCount?: number | undefined
}

/** How an API splits a list into pages. Make one with `paginate`. */
export interface Pagination {
  /** A dotted path from the top of the body to the array. Default: the `unwrap` path. */
  readonly items?: string | undefined
  /** Whether a call can choose its `pageSize`. */
  readonly sized?: boolean
  /** Whether a page tells the `total`. */
  readonly counted?: boolean
  request(position: PagePosition): PageRequest
  read(answer: PageAnswer): PageFacts
}
