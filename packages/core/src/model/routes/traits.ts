import { mapValues } from '../../util/data/objects.ts'
import type { ApiModel, HeaderCode, Traits } from '../api-model.ts'
import { spanningTargets } from '../drops.ts'
import { destinationAt, routeOf } from '../gateway-route.ts'
import { includedPaths } from '../included-paths.ts'
import { declaredHeaders, isOpenHeader } from '../input/parameters.ts'
import type { Operation } from '../operation.ts'
import type { ApiRoutes } from './format.ts'
import { headersInKey, keyHeaders } from './key-headers.ts'

/** An entry of the second argument of `defineRoutes`. */
export interface RouteTrait {
  /** @internal */
  readonly $traits: Traits
}

const headers: HeaderCode = {
  headersInKey,
  keyHeaders,
  takeForApi(operation, given, own) {
    const open = Object.entries(declaredHeaders(operation.headers, given, own)).filter(([name]) =>
      isOpenHeader(name),
    )
    for (const [name] of open) delete given[name]
    return open.length > 0 ? Object.fromEntries(open) : undefined
  },
}

/** The related paths are in a query's key, so that one that was hydrated or restored knows them too. */
function includeInKey(api: ApiModel, operation: Operation, given: readonly string[] | undefined): object {
  const include = given?.length ? [...new Set(given)].toSorted() : undefined
  const paths = includedPaths(api, operation, include)
  return { include, related: include && paths.map((path) => [path.api, ...path.segments]) }
}

function relationsOf(table: ApiRoutes['relations'], place: readonly string[]): object {
  return mapValues(table?.[place.join()] ?? {}, (relation) => ({
    ...relation,
    target: () => ({ api: relation.to[0], relations: relationsOf(table, relation.to) }),
  }))
}

/** For routes with declared headers. Only the output of `restwright routes` uses it. */
export const withHeaders: RouteTrait = { $traits: { headers } }

/** For routes with relations. Only the output of `restwright routes` uses it. */
export const withRelations: RouteTrait = { $traits: { includeInKey, relationsOf } }

/** For routes with a `{+path}`. Only the output of `restwright routes` uses it. */
export const withSlashes: RouteTrait = { $traits: { spanningTargets } }

/** A definition may need any trait, and brings them all. */
export const ALL_TRAITS: Traits = {
  headers,
  includeInKey,
  spanningTargets,
  destinationOf: (operation) => destinationAt(routeOf(operation)),
}

/** Undefined for an operation that declares no header. */
export function headerCodeOf(api: ApiModel, operation: Operation): HeaderCode | undefined {
  return operation.headers && api.traits.headers!
}
