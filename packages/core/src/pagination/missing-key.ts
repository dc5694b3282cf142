import type { Locator, PageAnswer } from '../model/pagination.ts'
import { isPlainObject } from '../util/data/objects.ts'

const MOST_KEYS = 20
const MOST_DEPTH = 8
const COMPLAINT = /^(errors?|error_?(code|message|description)|message|detail|fault|exception)$/i

/** Says that a response lacks what `locator` points at, and names what it has. It shows no value. */
export function describeMissing(
  locator: Locator,
  { body, response }: Pick<PageAnswer, 'body' | 'response'>,
): string {
  const [what, kind, names] =
    typeof locator === 'string'
      ? [`"${locator}"`, 'keys', keysOf(body, 2)]
      : [`"${locator.header}" header`, 'headers', Object.keys(response.headers)]
  const listed = names.slice(0, MOST_KEYS).map((name) => JSON.stringify(name.slice(0, 60)))
  return `there is no ${what} (the ${kind} are: ${listed.join(', ') || 'none'}${names.length > MOST_KEYS ? ', …' : ''})`
}

function keysOf(value: unknown, depth: number): string[] {
  if (!isPlainObject(value)) return []
  return Object.entries(value).flatMap(([key, inner]) => {
    const below = depth > 0 ? keysOf(inner, depth - 1) : []
    return below.length > 0 ? below.map((name) => `${key}.${name}`) : [key]
  })
}

/** Whether a body without its array can be an empty page, whose API leaves empty arrays out. */
export function isBarePage(body: unknown, place: string | undefined): boolean {
  if (!isPlainObject(body)) return false
  if (!place) return Object.keys(body).length === 0
  let parent: unknown = body
  for (const key of place.split('.')) {
    if (!isPlainObject(parent)) return false
    parent = parent[key]
    if (parent === undefined) return holdsOnlyFacts(body, MOST_DEPTH)
  }
  return false
}

/** An array or an id may be items in another place, and a complaint is a failure sent as a success. */
function holdsOnlyFacts(value: unknown, depth: number): boolean {
  if (!isPlainObject(value)) return !Array.isArray(value)
  return (
    depth > 0 &&
    Object.entries(value).every(([key, inner]) => {
      const fails = /^(ok|success|status)$/i.test(key)
        ? inner === false || (typeof inner === 'string' && /^(error|fail)/i.test(inner))
        : COMPLAINT.test(key) && Boolean(inner)
      return !fails && key !== 'id' && holdsOnlyFacts(inner, depth - 1)
    })
  )
}
