import { fillDraftOutlines } from '../model/routes/draft-outlines.ts'
import type { Operation } from '../model/operation.ts'
import { probeShortPage } from '../pagination/styles/by-page.ts'
import { draftMethods } from './drafts/methods.ts'
import type { MethodParts } from './methods.ts'
import { queryBuilder } from './queries/builder.ts'
import { relationMethods } from './relations/methods.ts'
import { walkMethods } from './walks/methods.ts'

export const walkParts: MethodParts = {
  walks: (runner, operation) => walkMethods(runner, walkable(operation)),
}

export const queryParts: MethodParts = {
  queries: (runner, resource, list) => queryBuilder(runner, resource, walkable(list)),
  related: relationMethods,
}

export const draftParts: MethodParts = {
  drafts(runner, resource) {
    fillDraftOutlines(resource)
    return draftMethods(runner, resource)
  },
}

/** Routes hold no function, only a sign that the operation has this one. */
function walkable(operation: Operation): Operation {
  const { pagination } = operation
  return pagination?.probe && operation.destination
    ? { ...operation, pagination: { ...pagination, probe: probeShortPage } }
    : operation
}
