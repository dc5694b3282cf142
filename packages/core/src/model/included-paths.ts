import { pathSegments } from '../paths/targets.ts'
import { type ApiModel, relationOf, resourceOf } from './api-model.ts'
import type { Operation } from './operation.ts'

interface IncludedPath {
  readonly api: string
  /** For `covers`, with `*` where an id is not known. */
  readonly segments: readonly string[]
}

/** The paths that a result depends on through its `include`. An unknown relation adds none: its read fails. */
export function includedPaths(
  api: ApiModel,
  operation: Operation,
  include: readonly string[] | undefined,
): IncludedPath[] {
  const found = new Map<string, IncludedPath>()
  for (const dotted of include ?? []) {
    let resource = resourceOf(api, operation)
    for (const name of dotted.split('.')) {
      const relation = relationOf(resource, name)
      if (!relation) break
      resource = relation.target()
      for (const path of relation.paths)
        found.set(`${resource.api} ${path}`, { api: resource.api, segments: pathSegments(path) })
    }
  }
  return [...found.values()]
}
