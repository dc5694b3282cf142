// For @restwright/nest and @restwright/react, which are released together with core. Not public API.
export type { CommonMethods } from './client/bind-client.ts'
export { type Binding, bindingOf } from './client/binding.ts'
export { rebaseDraft } from './client/draft.ts'
export type { OptionsArgument } from './client/endpoint-client.ts'
export type { BoundResource } from './client/resource-client.ts'
export type {
  ApiModel,
  BuiltInsOf,
  EntityOf,
  IdOf,
  ListInput,
  ParamsOf,
  ResourceModel,
  TypesOf,
  ValuesOf,
} from './definition/api.ts'
export { droppedPaths, fillOrWiden } from './definition/drops.ts'
export { includedPaths } from './definition/included-paths.ts'
export { INPUT_KEYS, type Operation, type OperationInput } from './definition/operation.ts'
export type { Runner } from './definition/runner.ts'
export { carryEtag } from './http/item-facts.ts'
export { unmapped } from './http/mapped-errors.ts'
export { covers, pathSegments, type PathTarget, toTargets } from './http/paths.ts'
export { tag } from './http/tagged-json.ts'
export * from './gateway/internal.ts'
