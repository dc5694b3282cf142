import { isPlainObject, setOwn } from '../../util/data/objects.ts'
import type { Loss } from '../lost-keys.ts'
import { sources } from '../origins.ts'

/** What two members made of one value, as one value with the keys of both. Where they differ, the first counts. */
export function mergeValues(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second) && first.length === second.length)
    return first.map((item, index) => mergeValues(item, second[index]))
  if (first === second || !isPlainObject(first) || !isPlainObject(second)) return first
  const merged = { ...first }
  for (const [key, value] of Object.entries(second))
    setOwn(merged, key, Object.hasOwn(first, key) ? mergeValues(first[key], value) : value)
  const source = sources.get(first) ?? sources.get(second)
  if (source) sources.set(merged, source)
  return merged
}

/** What both members lose. One may lose a whole object, and the other only a key of it. */
export function sharedLoss(first: Loss, second: Loss): Loss {
  const within = (loss: Loss, outer: Loss, least: number): Loss['keys'] => {
    const lost = new Set(outer.keys.map(({ path }) => JSON.stringify(path)))
    return loss.keys.filter(({ path }) =>
      path.slice(least).some((_, index) => lost.has(JSON.stringify(path.slice(0, index + 1)))),
    )
  }
  return { keys: [...within(first, second, 0), ...within(second, first, 1)], unlisted: first.unlisted }
}
