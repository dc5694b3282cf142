import { type Form, type Result, type Schema, toIssue } from '../../schema/schema.ts'
import { entriesIn } from '../../schema/structure.ts'
import { isBottomless } from '../../util/data/deep.ts'
import { isObject, isPlainObject } from '../../util/data/objects.ts'
import { freeKeys } from '../free-keys.ts'
import type { Loss } from '../lost-keys.ts'
import { entityOf } from '../model.ts'

/** How much a member that accepts a value loses of it. An unlisted enum value only breaks a tie. */
export function weightOf({ keys, unlisted }: Loss): number {
  return keys.reduce((total, { parent, path }) => total + sizeOf(parent[path.at(-1)!]), unlisted * 1e-6)
}

/** A key counts with all the keys under it, so that losing it is never cheaper than keeping a part. */
function sizeOf(value: unknown): number {
  const count = (part: unknown): number =>
    Array.isArray(part) || isPlainObject(part)
      ? Object.values(part).reduce<number>((total, item) => total + count(item), 1)
      : 1
  return isBottomless(value) ? 1 : count(value)
}

/** How far a value is from a member that rejected it: by its kind, then by undeclared keys, then by issues. */
export function distanceOf(member: Schema, given: unknown, { issues = [] }: Result, form: Form): number {
  const isOtherKind = !(entityOf(member) && isObject(given)) && issues.some(({ path }) => !path?.length)
  return (isOtherKind ? 1e12 : 0) + countUndeclared(member, given, form) * 1e6 + issues.length
}

/**
 * Whether a member rejected a value only for what another member loses. The other member then matches only because
 * it ignores the invalid data.
 */
export function failsOnlyWithin(
  loss: Loss,
  member: Schema,
  given: unknown,
  result: Result,
  form: Form,
): boolean {
  if (countUndeclared(member, given, form) >= loss.keys.length) return false
  const lost = new Set(loss.keys.map(({ path }) => path.join('.')))
  return result.issues!.map(toIssue).every((issue) => {
    const parts = (form === 'api' ? issue.apiPath : issue.path).join('.').split('.')
    return parts.some((_, index) => lost.has(parts.slice(0, index + 1).join('.')))
  })
}

function countUndeclared(member: Schema, given: unknown, form: Form): number {
  if (!isObject(given)) return 0
  const model = entityOf(member)
  if (model) return model.rest ? 0 : freeKeys(model, given, form).length
  const entries = entriesIn(member)
  return entries ? Object.keys(given).filter((key) => !Object.hasOwn(entries, key)).length : 0
}
