// Finds the runner behind a client, and runs operations with it.
export type { CommonMethods } from '../client/bind-client.ts'
export { bindingOf } from '../client/binding.ts'
export { rememberCallers } from '../client/relations/caller.ts'
export { unmapped } from '../http/mapped-errors.ts'
export type { ResourceModel } from '../model/api-model.ts'
export { INPUT_KEYS, type Operation, type OperationInput } from '../model/operation.ts'
export type { Outcome, Runner } from '../model/runner.ts'
