import type { AnyApi, ApiResource } from '../../definition/api/handles.ts'
import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import type { ApiModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'

type MemberName<T> = Exclude<keyof T, `$${string}`> & string

/** What a gateway serves: for a resource the names of its operations, for an endpoint `true`. */
export type Expose<A extends AnyApi> = {
  readonly [Name in MemberName<A>]?: A[Name] extends ApiResource ? readonly MemberName<A[Name]>[] : boolean
}

type LooseExpose = Readonly<Record<string, readonly string[] | boolean | undefined>>

export function exposedOperations(api: ApiModel, expose: object): Set<Operation> {
  const place = `${api.name} gateway: "expose"`
  assertKnownKeys(expose, [...Object.keys(api.resources), ...Object.keys(api.endpoints)], place)
  const operations = Object.entries(expose as LooseExpose).flatMap(([name, choice]): Operation[] => {
    if (choice === undefined) return []
    const resource = api.resources[name]
    if (resource === undefined) {
      assertDefinition(typeof choice === 'boolean', place, `"${name}" is an endpoint, so takes true or false`)
      return choice ? [api.endpoints[name]!] : []
    }
    // No `true` for a whole resource: an action that is added later would be exposed unseen.
    assertDefinition(Array.isArray(choice), place, `"${name}" is a resource, so takes a list of operations`)
    const known = Object.keys(resource.operations)
    return (choice as string[]).map((key) => {
      assertDefinition(known.includes(key), place, `"${name}" has no "${key}", only ${known.join(', ')}`)
      return resource.operations[key]!
    })
  })
  return new Set(operations)
}
