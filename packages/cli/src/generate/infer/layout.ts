import { groupBy } from '../../lock/keep/operations.ts'
import type { Lock } from '../../lock/lock.ts'
import { Names, RESERVED_MEMBERS } from '../code/names.ts'
import type { Operation } from '../operations/operation.ts'
import { listOf, type Node, nodeOf, textOf } from '../schemas/document.ts'
import { type Member, membersOf, type Naming } from './members.ts'
import { groupOf, namespaceName } from './namespaces.ts'
import type { Resource } from './resources.ts'
import type { RouteNames } from './route-names.ts'

export type { Member }

/** One tag's operations, which get a file of their own. */
export interface Namespace {
  /** On the client. */
  readonly name: string
  /** Of its constant, and of its file. */
  readonly binding: string
  readonly description: string | undefined
  readonly members: readonly Member[]
  /** Whether it is one resource and nothing else, so that `client.pets.list()` needs no second name. */
  readonly isResource: boolean
}

/** The operations of one namespace. */
export interface Group {
  /** The name that it would like. */
  readonly name: string
  readonly operations: readonly Operation[]
  readonly resources: readonly Resource[]
}

/** Tags that differ only in their spelling are one. An operation stays where it was, and a new one joins those of its tag. */
export function byNamespace(
  operations: readonly Operation[],
  lock: Lock,
  byRoute?: RouteNames,
): Map<string, Operation[]> {
  const own = (operation: Operation): string => namespaceName(byRoute?.group(operation) ?? groupOf(operation))
  const homes = new Map([...lock.calls].map(([operation, { namespace }]) => [own(operation), namespace]))
  for (const { namespace } of lock.calls.values()) homes.set(namespace, namespace)
  const groups = groupBy(operations, (operation) => {
    const name = lock.calls.get(operation)?.namespace ?? homes.get(own(operation)) ?? own(operation)
    return RESERVED_MEMBERS.includes(name) ? `${name}Api` : name
  })
  return new Map([...groups].toSorted(([a], [b]) => (a < b ? -1 : 1)))
}

/** Names the namespaces and all that is in them. */
export class Layout {
  /** The dotted name of each operation on the client. */
  readonly names: Map<Operation, string> = new Map()
  readonly namespaces: readonly Namespace[]

  /** `declarations` gets the constant of each. */
  constructor(document: Node, groups: readonly Group[], declarations: Names, naming: Naming) {
    const { lock, reserved } = naming
    const files = new Names(['index', 'schemas', 'routes', 'report', 'con', 'prn', 'aux', 'nul'], true)
    const bind = (...candidates: string[]): string =>
      files.take(
        declarations.take(
          ...candidates.filter((own) => !files.has(own) && !reserved.has(own)),
          `${candidates.at(-1)}Api`,
        ),
      )
    const kept = new Map(
      groups.flatMap(({ name }) => {
        const binding = lock.namespaces.get(name)?.binding
        return binding ? [[name, bind(binding)]] : []
      }),
    )
    const tags = listOf(document.tags).map(nodeOf)
    this.namespaces = groups.map(({ name, operations, resources }) => {
      const group = groupOf(operations[0]!)
      const members = membersOf(group, operations, resources, naming)
      const isResource =
        members.length === 1 &&
        'resource' in members[0]! &&
        (lock.isResource(name, resources) ?? resources[0]!.words.length > 0)
      for (const member of members) this.#note(isResource ? name : `${name}.${member.name}`, member)
      const description = textOf(tags.find((own) => own.name === group)?.description)
      return { name, binding: kept.get(name) ?? bind(name), description, members, isResource }
    })
  }

  #note(name: string, member: Member): void {
    if ('operation' in member) this.names.set(member.operation, name)
    else
      for (const [key, operation] of [...Object.entries(member.resource.routes), ...member.actions])
        this.names.set(operation, `${name}.${key}`)
  }
}
