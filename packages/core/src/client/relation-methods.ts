import type { ApiResource, ResourceModel } from '../definition/api.ts'
import type { Runner } from '../definition/runner.ts'

export type RelationMethods<_R extends ApiResource> = unknown

export function relationMethods(_runner: Runner, _resource: ResourceModel): object {
  return {}
}
