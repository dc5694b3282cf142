// What @restwright/react needs of core beyond its public API.
export type { CommonMethods } from '../client/bind-client.ts'
export { type Binding, bindingOf } from '../client/binding.ts'
export type { OptionsArgument } from '../client/endpoint-client.ts'
export type { BuiltInsOf } from '../definition/api/handles.ts'
export type { IncludeOption } from '../definition/api/include-types.ts'
export { assertDefinition } from '../errors/assert.ts'
export type { ApiMember } from '../model/api-model.ts'
export { needs } from '../model/features.ts'
export type { OperationInput } from '../model/operation.ts'
export { fillDraftOutlines } from '../model/routes/draft-outlines.ts'
export type { Runner } from '../model/runner.ts'
export { operationKey } from '../query/cache/keys.ts'
export { bindHandle, operationOf } from '../query/cache/operation-of.ts'
export { savedOf } from '../query/cache/optimistic-mark.ts'
export { DraftStore } from '../query/drafts/draft-store.ts'
export { type DraftSetting, openDraft, placeHeaders } from '../query/drafts/open-draft.ts'
export { optimistic, type OptimisticParts, optimisticParts } from '../query/optimistic/feature.ts'
export type { Item } from '../query/optimistic/optimistic-option.ts'
export { endpointRead } from '../query/reads/endpoint-query.ts'
export { createEventsStore, type EventsState } from '../query/reads/events-store.ts'
export { infiniteEndpointRead } from '../query/reads/infinite-endpoint-query.ts'
export { infiniteQuery } from '../query/reads/infinite-query.ts'
export type { QueryData } from '../query/reads/operation-query.ts'
export {
  isListRead,
  type ItemData,
  type ListArgument,
  type Offering,
  resourceRead,
} from '../query/reads/resource-query.ts'
export { follow, untilFresh } from '../query/refresh/refresh.ts'
export { guardHydration } from '../query/users/hydration-guard.ts'
export { ownerOf, owners, type UserId } from '../query/users/owner.ts'
export { forgetUserData } from '../query/users/user-data.ts'
export { endpointWrite } from '../query/writes/endpoint-mutation.ts'
export { resourceWrite, type Write } from '../query/writes/resource-write.ts'
