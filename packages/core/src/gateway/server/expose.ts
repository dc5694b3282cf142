import type { AnyApi, ApiNamespace, ApiResource } from '../../definition/api/handles.ts'
import type { MemberName } from '../../definition/api/names.ts'
import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import type { ApiMembers, ApiModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'

type ExposeIn<T> = {
  readonly [Name in MemberName<T>]?: T[Name] extends ApiResource
    ? readonly MemberName<T[Name]>[]
    : T[Name] extends ApiNamespace
      ? ExposeIn<T[Name]>
      : boolean
}

/** What a gateway serves: for a resource the names of its operations, for an endpoint `true`, for a namespace the same again. */
export type Expose<A extends AnyApi> = ExposeIn<A>

export function exposedOperations(api: ApiModel, expose: object): Set<Operation> {
  return new Set(exposedIn(api.members, expose, `${api.name} gateway: "expose"`))
}

function exposedIn(members: ApiMembers, expose: unknown, place: string): Operation[] {
  assertKnownKeys(expose, Object.keys(members), place)
  return Object.entries(expose as object).flatMap(([name, choice]: [string, unknown]): Operation[] => {
    if (choice === undefined) return []
    const { $model: resource, $operation, $members } = members[name]!
    if ($members) return exposedIn($members, choice, `${place}: ${name}`)
    if (resource === undefined) {
      assertDefinition(typeof choice === 'boolean', place, `"${name}" is an endpoint, so takes true or false`)
      return choice ? [$operation!] : []
    }
    // No `true` for a whole resource: an action that is added later would be exposed unseen.
    assertDefinition(Array.isArray(choice), place, `"${name}" is a resource, so takes a list of operations`)
    const known = Object.keys(resource.operations)
    return (choice as string[]).map((key) => {
      assertDefinition(known.includes(key), place, `"${name}" has no "${key}", only ${known.join(', ')}`)
      return resource.operations[key]!
    })
  })
}
