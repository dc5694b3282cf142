import { factsOf, type IfMatchMode, type ItemFacts } from '../../call/item-facts.ts'
import type { Values } from '../../entity/model.ts'
import { InputError } from '../../errors/errors.ts'
import { ConflictError } from '../../http/http-errors.ts'
import { unmapped } from '../../http/mapped-errors.ts'
import { ApiResponse, NO_BYTES } from '../../http/response.ts'
import { builtIn } from '../../model/api-model.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import { same } from '../../util/data/deep.ts'
import { isObject } from '../../util/data/objects.ts'
import { pick } from './changes.ts'
import { runOn, type Target } from './target.ts'

/** The item as a draft last saw it. */
export interface Seen {
  readonly id: unknown
  readonly values: Values
  readonly facts: ItemFacts | undefined
  readonly mode: IfMatchMode | undefined
}

const isWeak = (etag: string): boolean => etag.startsWith('W/')
const strong = (etag: string | undefined): string | undefined => etag?.replace(/^W\//, '')

/** Whether a write of this item is held to what the draft saw. */
export function isConditional({ mode, facts }: Seen): boolean {
  return mode === 'required' || Boolean(mode && facts?.etag)
}

/** Runs `write` with the If-Match that keeps it from overwriting someone else's change. */
export async function writeIfUnchanged<T>(
  target: Target,
  seen: Seen,
  options: CallOptions,
  write: (ifMatch: string | undefined) => Promise<T>,
): Promise<T> {
  const { mode, facts } = seen
  if (!isConditional(seen)) return write(undefined)
  if (facts?.etag && (mode === 'weak' || !isWeak(facts.etag))) return write(facts.etag)

  // If-Match compares strongly, so by the standard a weak ETag never matches. The item itself is compared instead.
  const { etag, compressed } = await assertUnchanged(target, seen, options)
  if (etag === undefined && mode === 'required') {
    throw new InputError(`${placeOf(target)}: ifMatch is 'required', and the API gave no ETag for this item`)
  }
  if (etag === undefined || !isWeak(etag)) return write(etag)
  if (!compressed) return write(mode === 'required' ? etag : undefined)
  // A proxy that compresses, as nginx does, weakens the tag that the API behind it holds to be strong.
  return write(strong(etag)).catch(async (error: unknown) => {
    if ((unmapped(error) as Partial<ConflictError>).status !== 412) throw error
    await assertUnchanged(target, seen, options)
    return write(mode === 'required' ? etag : undefined)
  })
}

async function assertUnchanged(target: Target, seen: Seen, options: CallOptions): Promise<ItemFacts> {
  if (!builtIn(target.resource, 'get')) return seen.facts ?? {}
  const cache = options.cache !== false && { ...options.cache, refresh: true }
  const { data } = await runOn(target, 'get', seen.id, {}, { ...options, cache })
  const now = isObject(data) ? data : {}
  const facts = factsOf(now) ?? {}
  // Another tag alone proves nothing: that of a write's answer or of an `include` is for another body.
  const known = target.resource.entity.$entity.writable.filter(
    ({ name, readable }) => readable && (seen.facts?.etag !== undefined || name in seen.values),
  )
  const isSameTag = facts.etag !== undefined && strong(facts.etag) === strong(seen.facts?.etag)
  if (isSameTag || same(pick(now, known), pick(seen.values, known))) return facts
  const conflict = new ConflictError(new ApiResponse(412, {}, NO_BYTES, ''))
  throw Object.assign(conflict, { message: `${placeOf(target)}: the item has changed since it was read` })
}

export function placeOf({ resource }: Target): string {
  return `${resource.api}.${resource.name}`
}
