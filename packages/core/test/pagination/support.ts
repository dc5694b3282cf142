import { z } from 'zod'
import { defineApi, entity, paginate, type Pagination, resource } from '../../src/index.ts'
import type { Options } from '../support/blog.ts'
import { clientFor, type WAYS } from '../support/both-ways.ts'
import { type Route, serve } from '../support/server.ts'

export const Item = entity({ name: 'Item', fields: { id: z.number(), kind: z.string().optional() } })

export const apiWith = (pagination: Pagination, more: { cache?: { ttl: number } } = {}) =>
  defineApi({
    name: 'shop',
    resources: {
      items: resource({
        path: '/items',
        entity: Item,
        query: z.object({ q: z.string().optional() }),
        pagination,
        ...more,
      }),
    },
  })

export const numbered = paginate.page({ size: 'size', items: 'data', total: 'total' })

export const range = (count: number, from = 1) => Array.from({ length: count }, (_, index) => from + index)
export const rows = (...ids: number[]) => ids.map((id) => ({ id }))
export const idsOf = (items: { id: number }[]) => items.map(({ id }) => id)
export const searchOf = (url: string) => Object.fromEntries(new URLSearchParams(url.split('?')[1]))

/** The page that `?page=&size=` asks for, of an API that puts at most `cap` items on one. */
export function pageOf(url: string, total: number, cap = 10) {
  const { page = 1, size = cap } = searchOf(url)
  const full = Math.min(Number(size), cap)
  return { data: rows(...range(total).slice((Number(page) - 1) * full, Number(page) * full)), total }
}

export async function gathered<T>(source: AsyncIterable<T>) {
  const all: T[] = []
  for await (const value of source) all.push(value)
  return all
}

export async function shop(
  way: (typeof WAYS)[number],
  pagination: Pagination,
  route: Route,
  options: Options<ReturnType<typeof apiWith>> = {},
) {
  const server = await serve(route)
  const client = await clientFor(way, apiWith(pagination), server.url, options)
  return { server, client, items: client.items }
}

export const opened = (next: string | undefined) => Buffer.from(next!.split('.')[0]!, 'base64url').toString()

/** A `next` with other content, and the signature that it had. */
export function altered(next: string | undefined, changes: object) {
  const payload = Buffer.from(JSON.stringify({ ...JSON.parse(opened(next)), ...changes }))
  return next!.replace(/^[^.]*/, payload.toString('base64url'))
}
