// Names cached data by its path, so that an adapter's cache follows the same rule as core's.
import { fillOrWiden } from '../model/drops.ts'
import type { Operation } from '../model/operation.ts'
import { type Params, parseTemplate } from '../paths/path-template.ts'
import { pathSegments, toTargets } from '../paths/targets.ts'

export { covers, type PathTarget, toTargets } from '../paths/targets.ts'

/** The segments of a path that a user gave, which is checked as `$invalidate` checks it. */
export function segmentsOfPath(path: string): string[] {
  return pathSegments(toTargets(path)[0]!.path)
}

/** The segments under which a call's result is cached, with `*` where a parameter is missing. */
export function segmentsOfCall(operation: Operation, params: Params | undefined): string[] {
  return pathSegments(fillOrWiden(operation.template, params))
}

/** Parses a path with placeholders once. What it returns fills them, with `*` where a value is missing. */
export function pathFiller(path: string): (params: Params) => string {
  const template = parseTemplate(path)
  return (params) => fillOrWiden(template, params)
}
