import type { Operation } from '../../generate/operations/operation.ts'
import { printPath } from '../../generate/operations/path.ts'
import { routeOf, type WrittenCall } from '../read/members.ts'
import type { Output } from '../read/output.ts'

/** What can tell that an operation is one of an earlier import. */
export interface Identity {
  readonly at: string | undefined
  readonly id: string | undefined
  readonly route: string
}

export function identityOf({ at, id, method, path }: Operation): Identity {
  const names = path.placeholders.map(() => '')
  return { at, id, route: routeOf({ method, path: printPath(path, names) }) }
}

export function writtenIdentity(call: WrittenCall, { reported }: Output): Identity {
  const [at, id] = [reported.operations.get(call.name), reported.operationIds.get(call.name)]
  return { at, id, route: routeOf(call) }
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (groups.has(key)) groups.get(key)!.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Finds each item's call in an earlier output: by its method and path, or by its `operationId` where those changed. */
export function matchCalls<Item>(
  items: readonly Item[],
  identify: (item: Item) => Identity,
  previous: Output,
): Map<Item, WrittenCall> {
  const matches = new Map<Item, WrittenCall>()
  const free = new Set(previous.calls)
  for (const key of ['at', 'route', 'id'] as const) {
    const groups = groupBy(free, (call) => writtenIdentity(call, previous)[key])
    for (const item of items.filter((own) => !matches.has(own))) {
      const wanted = identify(item)[key]
      const call = wanted === undefined ? undefined : groups.get(wanted)?.shift()
      if (call && free.delete(call)) matches.set(item, call)
    }
  }
  return matches
}
