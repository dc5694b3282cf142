import { isParamValue, type Params, type PathTemplate, spellParam } from '../paths/path-template.ts'
import { type PathTarget, uniqueTargets, WILDCARD } from '../paths/targets.ts'
import { isObject } from '../util/data/objects.ts'
import type { Operation, OperationInput } from './operation.ts'

/** The paths that this call drops. Every cache, from Redis to the browser tab, gets them from here. */
export function droppedPaths(operation: Operation, input: OperationInput): PathTarget[] {
  // Only on create: an update may have moved the item away from a parent that its values no longer name.
  const values = operation.kind === 'create' && isObject(input.body) ? input.body : undefined
  const known = { ...values, ...input.params }
  return uniqueTargets(
    operation.drops.map(({ template, exact }) => ({ path: fillOrWiden(template, known), exact })),
  )
}

/** Fills a path for the caches. A segment with a placeholder that has no value becomes `*`. */
export function fillOrWiden(template: PathTemplate, known: Params | undefined): string {
  const filled = template.names.reduce((path, name, index) => {
    const value = known?.[name]
    return (
      path + (isParamValue(value) ? spellParam(template, index, value) : '{}') + template.literals[index + 1]!
    )
  }, template.literals[0]!)
  return filled.split('?')[0]!.replace(/[^/]*\{\}[^/]*/g, WILDCARD) || '/'
}
