// For @restwright/nest and @restwright/react, which are released together with core. Not public API.
export type { CommonMethods } from './client/bind-client.ts'
export { type Binding, bindingOf } from './client/binding.ts'
export { draftMethods } from './client/draft-methods.ts'
export { copy, same } from './client/draft-values.ts'
export { type LooseDraft, rebaseDraft } from './client/draft.ts'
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
export type { EntityModel } from './definition/entity-mapping.ts'
export type { IncludeOption } from './definition/include-types.ts'
export { includedPaths } from './definition/included-paths.ts'
export { INPUT_KEYS, type Operation, type OperationInput } from './definition/operation.ts'
export type { Outcome, Runner } from './definition/runner.ts'
export { carryEtag, factsOf, type ItemFacts, keepFacts } from './http/item-facts.ts'
export { unmapped } from './http/mapped-errors.ts'
export { covers, pathSegments, type PathTarget, toTargets } from './http/paths.ts'
export { tag, untag } from './http/tagged-json.ts'
export { isObject, isPlainObject, isPromise, toArray } from './http/values.ts'
export * from './gateway/internal.ts'
