import { assertDefinition } from '../../errors/assert.ts'
import type { HeaderMap, HeadersInput } from '../../http/headers.ts'
import { mapValues } from '../../util/data/objects.ts'
import type { ApiModel } from '../api-model.ts'
import { includedPaths } from '../included-paths.ts'
import { declaredHeaders, isOpenHeader } from '../input/parameters.ts'
import type { Operation } from '../operation.ts'
import type { ApiRoutes } from './format.ts'
import { headersInKey, keyHeaders } from './key-headers.ts'

interface HeaderCode {
  readonly headersInKey: typeof headersInKey
  readonly keyHeaders: typeof keyHeaders
  /** Moves the declared headers that a browser may choose out of `given`, to be sent on to the API. */
  takeForApi(operation: Operation, given: HeaderMap, own: HeadersInput | undefined): HeaderMap | undefined
}

/** Code that only some APIs need. A module of routes imports it where its API does. */
export interface Traits {
  readonly headers?: HeaderCode
  readonly includedPaths?: typeof includedPaths
  readonly relationsOf?: (table: ApiRoutes['relations'], place: readonly string[]) => object
}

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

function relationsOf(table: ApiRoutes['relations'], place: readonly string[]): object {
  return mapValues(table?.[place.join()] ?? {}, (relation) => ({
    ...relation,
    target: () => ({ api: relation.to[0], relations: relationsOf(table, relation.to) }),
  }))
}

/** For routes with declared headers. Only the output of `restwright routes` uses it. */
export const withHeaders: RouteTrait = { $traits: { headers } }

/** For routes with relations. Only the output of `restwright routes` uses it. */
export const withRelations: RouteTrait = { $traits: { includedPaths, relationsOf } }

/** A definition may need every trait. Its clients bring them, so that the hooks need not import them. */
export function addAllTraits(api: ApiModel): void {
  if (!('traits' in api)) Reflect.defineProperty(api, 'traits', { value: { headers, includedPaths } })
}

export function traitsOf(api: ApiModel): Traits {
  return (api as ApiModel & { readonly traits: Traits }).traits
}

/** Undefined for an operation that declares no header. */
export function headerCodeOf(api: ApiModel, operation: Operation): HeaderCode | undefined {
  if (!operation.headers) return undefined
  const code = traitsOf(api).headers
  assertDefinition(code, api.name, 'run restwright routes again')
  return code
}
