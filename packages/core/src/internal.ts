// For @restwright/nest and @restwright/react, which are released together with core. Not public API.
export type { CommonMethods } from './client/bind-client.ts'
export { bindingOf } from './client/binding.ts'
export { copy, same } from './client/deep.ts'
export { draftMethods } from './client/draft-methods.ts'
export { recompute } from './client/draft-values.ts'
export { type LooseDraft, rebaseDraft } from './client/draft.ts'
export type { OptionsArgument } from './client/endpoint-client.ts'
export type { BoundResource } from './client/resource-client.ts'
export type {
  BuiltInsOf,
  EntityOf,
  IdOf,
  ListInput,
  ParamsOf,
  ResourceModel,
  ValuesOf,
} from './definition/api.ts'
export { assertDefinition, assertKnownKeys } from './definition/assert.ts'
export { fillOrWiden } from './definition/drops.ts'
export type { EntityModel } from './definition/entity-mapping.ts'
export type { IncludeOption } from './definition/include-types.ts'
export { includedPaths } from './definition/included-paths.ts'
export { INPUT_KEYS, type Operation, type OperationInput } from './definition/operation.ts'
export type { Outcome, Runner } from './definition/runner.ts'
export { LIVE_OPERATION, LIVE_PATH } from './gateway/live-wire.ts'
export type { GatewayCall } from './gateway/server/authorize.ts'
export { failureOf, type GatewayAnswer } from './gateway/server/failure.ts'
export type { GatewayLimits } from './gateway/server/limits.ts'
export { LIVE_HEADERS, LiveFeed } from './gateway/server/live-feed.ts'
export { originOf } from './gateway/server/live-origin.ts'
export { liveNarrowing, type Narrow } from './gateway/server/live-paths.ts'
export type { GatewayRequest } from './gateway/server/read-input.ts'
export { type Exposure, routeTable, type ServedRoute } from './gateway/server/route-table.ts'
export { serve } from './gateway/server/serve.ts'
export { carryEtag, factsOf, type ItemFacts, keepFacts } from './http/item-facts.ts'
export { unmapped } from './http/mapped-errors.ts'
export { parseTemplate, type PathTemplate } from './http/path-template.ts'
export { covers, pathSegments, type PathTarget, toTargets } from './http/paths.ts'
export { tag, untag } from './http/tagged-json.ts'
export { isObject, isPlainObject, isPromise, toArray } from './http/values.ts'
