import { type Operation, resultOf } from '../operations/operation.ts'
import { segmentsOf } from '../operations/path.ts'
import type { Named } from '../schemas/shape.ts'
import { listingOf } from './lists.ts'
import type { Resource } from './resources.ts'

/** An entity that more lists show is one such as a user, of which a write would drop half the API. */
const MOST_LISTS = 8

function keyOf(segments: readonly string[]): string {
  return segments.join('/')
}

function namedResult(operation: Operation | undefined): Named | undefined {
  const result = operation && resultOf(operation)
  return result?.kind === 'named' ? result.named : undefined
}

/** Gives each write the reads that it changes, beside those that its own path or its resource drops anyway. */
export function inferInvalidation(operations: readonly Operation[], resources: readonly Resource[]): void {
  const reads = new Map(
    operations.filter(({ method }) => method === 'GET').map((read) => [keyOf(segmentsOf(read.path)), read]),
  )
  const byItem = new Map(resources.map((resource) => [keyOf(segmentsOf(resource.routes.get.path)), resource]))
  const owners = new Map(
    resources.flatMap((resource) =>
      [...Object.values(resource.routes), ...resource.actions].map((own) => [own, resource]),
    ),
  )
  const lists = new Map<Named, Operation[]>()
  for (const read of reads.values()) {
    const item = listingOf(read)?.item
    if (item?.kind === 'named') lists.set(item.named, [...(lists.get(item.named) ?? []), read])
  }

  for (const write of operations.filter(
    ({ method, paging }) => !paging && !/^(GET|HEAD|OPTIONS|QUERY)$/.test(method),
  )) {
    const segments = segmentsOf(write.path)
    const place = keyOf(segments)
    const ancestors = segments.slice(1).map((_, index) => keyOf(segments.slice(0, -index - 1)))
    const owner = owners.get(write)
    // It changes the item that it lies under, and so that item's list. Else it changes the nearest thing that can be read.
    const holder = [place, ...ancestors].map((above) => byItem.get(above)).find(Boolean)
    const above =
      holder?.routes.list ??
      (reads.has(place) ? undefined : ancestors.map((own) => reads.get(own)).find(Boolean))
    const near = owner ? undefined : above
    const found = new Set(near ? [near] : [])
    const written = namedResult(write) ?? namedResult(reads.get(place))
    const showing = (written && lists.get(written)) ?? []
    if (showing.length <= MOST_LISTS) for (const list of showing) found.add(list)

    const isDropped = (read: Operation): boolean => {
      const own = keyOf(segmentsOf(read.path))
      const isUnder = (above: string): boolean => own.startsWith(`${above}/`)
      if (owner) return read === owner.routes.list
      return own === place || (near !== undefined && isUnder(keyOf(segmentsOf(near.path))))
    }
    write.invalidates = [...found].filter((read) => !isDropped(read))
  }
}
