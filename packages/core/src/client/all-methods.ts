import type { AnyApi } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import { draftMethods } from './drafts/methods.ts'
import type { MethodParts } from './methods.ts'
import { queryBuilder } from './queries/builder.ts'
import { relationMethods } from './relations/methods.ts'
import { walkMethods } from './walks/methods.ts'

export const ALL_METHODS: MethodParts = {
  queries: queryBuilder,
  drafts: draftMethods,
  related: relationMethods,
  walks: walkMethods,
}

/** Routes have the type of their definition, so the type checker lets them through. */
export function assertSchemas(api: AnyApi | undefined, place: string): void {
  assertDefinition(
    !api?.$api?.isRoutes,
    place,
    'this needs the definition; routes are for @restwright/core/lite',
  )
}
