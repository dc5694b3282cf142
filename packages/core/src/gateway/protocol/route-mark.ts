import type { Operation } from '../../model/operation.ts'
import { hashOf } from './outline.ts'

/** Holds the `routeMark` of the operation that answered, or `none`. */
export const ROUTE_HEADER = 'restwright-route'

/** A hash of what a tab's keys and invalidation rest on. A change to it would fail every open tab. */
export function routeMark({ template, paged, drops }: Operation): string {
  const dropped = drops.map((rule) => rule.template.source + rule.exact).toSorted()
  return hashOf([template.source, paged, dropped].join())
}
