import { carryEtag } from '../../call/item-facts.ts'
import { same } from '../../util/data/deep.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { isOptimistic } from './optimistic-mark.ts'

type Parts = Record<string, unknown>

/** Structural sharing. TanStack Query's own takes every Date for a change, and its copies lose their ETags. */
export function shareEqual(previous: unknown, next: unknown): unknown {
  if (previous === next) return next
  const areArrays = Array.isArray(previous) && Array.isArray(next)
  if (!areArrays && !(isPlainObject(previous) && isPlainObject(next))) {
    const areUrls = previous instanceof URL && next instanceof URL
    return (areUrls ? previous.href === next.href : same(previous, next)) ? previous : next
  }
  const [before, after] = [previous as Parts, next as Parts]
  if (isOptimistic(before) || isOptimistic(after)) return next
  const entries = Object.entries(after).map(
    ([key, value]) => [key, Object.hasOwn(before, key) ? shareEqual(before[key], value) : value] as const,
  )
  const isEqual =
    entries.length === Object.keys(before).length &&
    entries.every(([key, value]) => Object.hasOwn(before, key) && before[key] === value)
  const shared = isEqual
    ? previous
    : areArrays
      ? entries.map(([, value]) => value)
      : Object.fromEntries(entries)
  carryEtag(next, shared)
  return shared
}
