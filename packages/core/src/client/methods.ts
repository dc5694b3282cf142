import type { ResourceModel } from '../model/api-model.ts'
import type { Operation } from '../model/operation.ts'
import type { Runner } from '../model/runner.ts'

/** The methods that a client has beside its operations, in groups that a page can go without. */
export interface MethodParts {
  /** The query builder, for a resource that has a `list`. */
  queries?(runner: Runner, resource: ResourceModel, list: Operation): object
  drafts?(runner: Runner, resource: ResourceModel): object
  related?(runner: Runner, resource: ResourceModel): object
  /** For a `list`, or an endpoint with `pagination`. */
  walks?(runner: Runner, operation: Operation): object
}
