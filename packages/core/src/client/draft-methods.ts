import type { ApiResource, ResourceModel } from '../definition/api.ts'
import type { Runner } from '../definition/runner.ts'

export type DraftMethods<_R extends ApiResource> = unknown

export function draftMethods(_runner: Runner, _resource: ResourceModel): object {
  return {}
}
