import { CliError } from '../../errors.ts'
import type { Lock } from '../../lock/lock.ts'
import type { Names } from '../code/names.ts'
import type { Operation } from '../operations/operation.ts'
import { variantsOf } from '../operations/variants.ts'
import {
  actionCandidates,
  actionNames,
  memberNames,
  operationCandidates,
  resourceCandidates,
} from './namespaces.ts'
import { type Resource, ROUTE_METHODS, type RouteName } from './resources.ts'
import type { RouteNames } from './route-names.ts'

type Keyed = readonly [key: string, Operation]

export type Member = { readonly name: string } & (
  | { readonly operation: Operation }
  | { readonly resource: Resource; readonly actions: readonly Keyed[] }
)

export interface Naming {
  readonly lock: Lock
  /** The config's name for an operation. */
  readonly chosen: (operation: Operation) => string | undefined
  /** Where the description's ids make poor names. */
  readonly byRoute: RouteNames | undefined
  /** Names that schemas have from an earlier import. */
  readonly reserved: ReadonlySet<string>
}

/** Names what is in one namespace. `group` is its tag. */
export function membersOf(
  group: string,
  operations: readonly Operation[],
  resources: readonly Resource[],
  naming: Naming,
): Member[] {
  const names = memberNames()
  const owned = new Set(resources.flatMap(({ routes, actions }) => [...Object.values(routes), ...actions]))
  const endpoints = operations.filter((operation) => !owned.has(operation))
  const given = new GivenNames(names, endpoints, naming)
  const kept = new Map(
    resources.map((resource) => {
      const name = naming.lock.calls.get(resource.routes.get)?.resource?.name
      return [resource, name && !names.has(name) ? names.take(name) : undefined]
    }),
  )
  // The shortest path gets the shortest name.
  const members = resources
    .toSorted((a, b) => a.words.length - b.words.length)
    .map((resource): Member => ({
      name: kept.get(resource) ?? names.take(...resourceCandidates(resource, group)),
      resource,
      actions: actionsOf(resource, group, naming),
    }))
  for (const operation of endpoints) {
    const name =
      given.of(operation) ??
      names.take(...(naming.byRoute?.candidates(operation) ?? []), ...operationCandidates(operation, group))
    members.push({ name, operation })
    for (const [suffix, variant] of variantsOf(operation))
      members.push({ name: given.of(operation, suffix) ?? names.take(name + suffix), operation: variant })
  }
  return members
}

function actionsOf(resource: Resource, group: string, naming: Naming): Keyed[] {
  const routes = (Object.keys(ROUTE_METHODS) as RouteName[]).flatMap((key): Keyed[] =>
    resource.routes[key] ? [[key, resource.routes[key]]] : [],
  )
  const names = actionNames(resource.actions.flatMap((action) => naming.lock.calls.get(action)?.key ?? []))
  const given = new GivenNames(names, resource.actions, naming, routes)
  const actions = resource.actions.map((action): Keyed => [
    given.of(action) ??
      names.take(...actionCandidates(action, resource, group, naming.byRoute?.candidates(action))),
    action,
  ])
  const variants = [...routes, ...actions].flatMap(([key, operation]) =>
    variantsOf(operation).map(([suffix, variant]): Keyed => [
      given.of(operation, suffix) ??
        names.take(key === 'list' && suffix === 'Watch' ? 'watch' : key + suffix),
      variant,
    ]),
  )
  return [...actions, ...variants]
}

/** Takes the names from the config and then those from the lock, before any new operation can. */
class GivenNames {
  readonly #names = new Map<string, string>()

  constructor(names: Names, operations: readonly Operation[], naming: Naming, routes: readonly Keyed[] = []) {
    const { chosen, lock } = naming
    const keep = ({ at }: Operation, suffix: string, name: string | undefined): void => {
      if (name && !names.has(name)) this.#names.set(`${suffix} ${at}`, names.take(name))
    }
    for (const operation of operations.filter(chosen)) {
      const name = chosen(operation)!
      if (names.has(name))
        throw new CliError(
          `the config names ${operation.at} "${name}", which is reserved or is given twice in its namespace`,
        )
      keep(operation, '', name)
    }
    for (const operation of operations)
      if (!chosen(operation)) keep(operation, '', lock.calls.get(operation)?.key)
    for (const [key, operation] of [...routes, ...operations.map((own) => [this.of(own), own] as const)])
      for (const { suffix } of operation.variants)
        keep(operation, suffix, key && lock.variant(operation, key, suffix))
  }

  of({ at }: Operation, suffix: string = ''): string | undefined {
    return this.#names.get(`${suffix} ${at}`)
  }
}
