import { carryEtag } from '../../call/item-facts.ts'
import type { Change } from './change.ts'
import type { Item } from './optimistic-option.ts'

// The responses to several writes of one item can arrive in any order. The screen follows the order of the writes.

/** The changes to the same item as `change`, itself included, in the order in which they were made. */
export function changesToItem(changes: Iterable<Change>, change: Change): Change[] {
  return [...changes].filter(
    (other) =>
      other === change ||
      (other.resource === change.resource &&
        other.client === change.client &&
        other.kind !== 'create' &&
        change.kind !== 'create' &&
        Object.entries(change.params).every(([name, value]) => String(other.params[name]) === String(value))),
  )
}

/** The API may not have applied the earlier writes yet, so a response must not undo the fields that only they set. */
export function withoutEarlierFields(answer: Item, change: Change, earlier: readonly Change[]): Item {
  if (earlier.length === 0) return answer
  const kept = Object.fromEntries(
    Object.entries(answer).filter(
      ([name]) => name in change.shown || !earlier.some(({ shown }) => name in shown),
    ),
  )
  carryEtag(answer, kept)
  return kept
}

/** Once the user writes to an item that a refetch brought, the create that made it must not show its values again. */
export function supersedeCreates(
  changes: Iterable<Change>,
  { resource, client, kind, params }: Change,
): void {
  if (kind === 'create') return
  for (const other of changes) {
    if (other.resource === resource && other.client === client && other.fetchedAs === String(params.id))
      other.isSuperseded = true
  }
}
