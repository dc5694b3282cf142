import { isCredentialName } from '../../errors/redact.ts'
import type { DropRule, Operation } from '../../model/operation.ts'
import { parseTemplate, type PathTemplate, PLACEHOLDER } from '../../paths/path-template.ts'

function pathOf(template: PathTemplate): string {
  return template.source.split('?')[0]!
}

/** Invalidated paths reach listeners, other instances and browsers, so a secret in one becomes a wildcard. */
function rule(path: string, exact: boolean): DropRule {
  const source = path.replace(PLACEHOLDER, (placeholder, name: string) =>
    isCredentialName(name) ? placeholder.replace(/[\w-]+/, '-any-') : placeholder,
  )
  return { template: parseTemplate(source), exact }
}

const FORMAT = /\.(json|xml)$/

/** What lies under `/posts/7.json` has a path such as `/posts/7/comments.json`. */
function allUnder(path: string): DropRule[] {
  return [...new Set([path, path.replace(FORMAT, '')])].map((spelling) => rule(spelling, false))
}

/**
 * The name by which an action knows the item's identifier: that of its placeholder where the `get` route has
 * `{id}`, as in `/posts/{postId}/publish`, or else `id`. Undefined for an action on the whole collection.
 */
function itemParam(action: Operation, get: Operation): string | undefined {
  const shape = (path: string): string => `${path.replace(PLACEHOLDER, '{}').replace(/^\/|\/$/g, '')}/`
  const position = get.template.names.indexOf('id')
  if (position !== -1 && shape(pathOf(action.template)).startsWith(shape(pathOf(get.template)))) {
    return action.template.names[position]
  }
  return action.template.names.includes('id') ? 'id' : undefined
}

/** What a write to a resource drops. `siblings` are all its operations, the six built-in ones first. */
export function resourceDrops(
  write: Operation,
  siblings: readonly Operation[],
  invalidates: readonly string[],
): DropRule[] {
  if (write.isRead) return []
  const get = siblings.find((operation) => operation.kind === 'get')!
  const writeParam = write.kind === 'action' ? itemParam(write, get) : 'id'
  const rules = siblings
    .filter((read) => read.isRead)
    .flatMap((read): DropRule[] => {
      const path = pathOf(read.template)
      const readParam = read.kind === 'list' ? undefined : read.kind === 'get' ? 'id' : itemParam(read, get)
      // A list, or an action that reads the collection, such as a search.
      if (readParam === undefined) return writeParam === undefined ? allUnder(path) : [rule(path, true)]
      if (write.kind === 'create') return []
      const place = new RegExp(`([^/]*)\\{(\\+?)${readParam}\\}([^/]*)`)
      // A name that no call has stands for any item.
      return allUnder(path.replace(place, `$1{$2${writeParam ?? '-any-'}}$3`))
    })
  return [...rules, ...invalidates.flatMap(allUnder)]
}

/** A write that belongs to no resource drops its own path and, where that is an item's, the lists above it. */
export function endpointDrops(write: Operation, invalidates: readonly string[] = []): DropRule[] {
  if (write.isRead) return []
  const path = pathOf(write.template).replace(/\/$/, '')
  const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')))
  const format = FORMAT.exec(path)?.[0] ?? ''
  const onItem = parent !== '' && (path.endsWith(`}${format}`) || write.kind === 'raw')
  const lists = onItem ? [parent, parent + format] : []
  // OData spells an item as `/Products(7)`.
  if (path.endsWith(')')) lists.push(path.replace(/\([^/]*$/, ''))
  return [...allUnder(path), ...lists.map((list) => rule(list, true)), ...invalidates.flatMap(allUnder)]
}
