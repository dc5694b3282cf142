import { fits, type Params, type PathTemplate, spellParam } from '../paths/path-template.ts'
import { type PathTarget, uniqueTargets, WILDCARD } from '../paths/targets.ts'
import { isObject } from '../util/data/objects.ts'
import type { DropRule, Operation, OperationInput } from './operation.ts'

/** The paths that this call drops. Every cache, from Redis to the browser tab, gets them from here. */
export function droppedPaths(operation: Operation, input: OperationInput): PathTarget[] {
  return droppedBy(operation, input, spanningTargets)
}

/** Only a path with a `{+name}` needs `targetsOf`. */
export function droppedBy(
  operation: Operation,
  input: OperationInput,
  targetsOf = plainTargets,
): PathTarget[] {
  // Only on create: an update may have moved the item away from a parent that its values no longer name.
  const values = operation.kind === 'create' && isObject(input.body) ? input.body : undefined
  const known = { ...values, ...input.params }
  return uniqueTargets(operation.drops.flatMap((rule) => targetsOf(rule, known)))
}

function plainTargets({ template, exact }: DropRule, known: Params): PathTarget[] {
  return [{ path: fillOrWiden(template, known), exact }]
}

export function spanningTargets({ template, exact }: DropRule, known: Params): PathTarget[] {
  const path = fillOrWiden(template, known)
  const index = template.spanning.indexOf(true)
  if (index === -1) return [{ path, exact }]
  const name = template.names[index]!
  const value = known[name]
  if (!fits(template, index, value)) return [{ path, exact: false }]
  // The same operation reads a file and the folders above it.
  const segments = exact ? [] : `${value}`.split('/')
  const above = segments.slice(1).map((_, last) => segments.slice(0, last + 1).join('/'))
  const folders = above.map((folder) => ({
    path: fillOrWiden(template, { ...known, [name]: folder }),
    exact: true,
  }))
  return [{ path, exact }, ...folders]
}

/**
 * Fills a path for the caches. A segment with a placeholder that has no value becomes `*`. Where that may span
 * segments, the path ends there.
 */
export function fillOrWiden(template: PathTemplate, known: Params | undefined): string {
  const filled = template.names.reduce((path, name, index) => {
    const value = known?.[name]
    const gap = template.spanning[index] ? '{}?' : '{}'
    return (
      path +
      (fits(template, index, value) ? spellParam(template, index, value) : gap) +
      template.literals[index + 1]!
    )
  }, template.literals[0]!)
  return filled.split('?')[0]!.replace(/[^/]*\{\}[^/]*/g, WILDCARD) || '/'
}
