import { Names } from '../code/names.ts'
import type { Operation } from '../operations/operation.ts'
import { variantsOf } from '../operations/variants.ts'
import { listOf, type Node, nodeOf, textOf } from '../schemas/document.ts'
import {
  actionCandidates,
  actionNames,
  groupOf,
  memberNames,
  namespaceName,
  operationCandidates,
  resourceCandidates,
} from './namespaces.ts'
import type { Resource } from './resources.ts'

export type Member = { readonly name: string } & (
  | { readonly operation: Operation }
  | { readonly resource: Resource; readonly actions: readonly (readonly [string, Operation])[] }
)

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

/** Tags that differ only in their spelling are one. */
export function byNamespace(operations: readonly Operation[]): Map<string, Operation[]> {
  const groups = new Map<string, Operation[]>()
  for (const operation of operations) {
    const name = namespaceName(groupOf(operation))
    if (groups.has(name)) groups.get(name)!.push(operation)
    else groups.set(name, [operation])
  }
  return new Map([...groups].toSorted(([a], [b]) => (a < b ? -1 : 1)))
}

/** Names the namespaces and all that is in them. `chosen` is the user's name for an operation. */
export class Layout {
  /** The dotted name of each operation on the client. */
  readonly names: Map<Operation, string> = new Map()
  readonly #document: Node
  readonly #declarations: Names
  readonly #chosen: (operation: Operation) => string | undefined
  readonly #namespaces = memberNames()
  readonly #files = new Names(['index', 'schemas', 'routes', 'report', 'con', 'prn', 'aux', 'nul'], true)

  constructor(document: Node, declarations: Names, chosen: (operation: Operation) => string | undefined) {
    this.#document = document
    this.#declarations = declarations
    this.#chosen = chosen
  }

  add(wanted: string, operations: readonly Operation[], resources: readonly Resource[]): Namespace {
    const group = groupOf(operations[0]!)
    const name = this.#namespaces.take(wanted, `${wanted}Api`)
    const binding = this.#files.take(this.#declarations.take(this.#files.has(name) ? '' : name, `${name}Api`))
    const members = this.#members(group, operations, resources)
    const isResource = members.length === 1 && 'resource' in members[0]! && resources[0]!.words.length > 0
    for (const member of members) {
      const prefix = isResource ? name : `${name}.${member.name}`
      if ('operation' in member) this.names.set(member.operation, prefix)
      else
        for (const [key, operation] of [...Object.entries(member.resource.routes), ...member.actions])
          this.names.set(operation, `${prefix}.${key}`)
    }
    const tag = listOf(this.#document.tags)
      .map(nodeOf)
      .find((own) => own.name === group)
    return { name, binding, description: textOf(tag?.description), members, isResource }
  }

  #members(group: string, operations: readonly Operation[], resources: readonly Resource[]): Member[] {
    const names = memberNames()
    const owned = new Set(resources.flatMap(({ routes, actions }) => [...Object.values(routes), ...actions]))
    const endpoints = operations.filter((operation) => !owned.has(operation))
    const given = new Map(
      endpoints.flatMap((operation) =>
        this.#chosen(operation) ? [[operation, names.take(this.#chosen(operation)!)]] : [],
      ),
    )
    // The shortest path gets the shortest name.
    const members = resources
      .toSorted((a, b) => a.words.length - b.words.length)
      .map((resource): Member => {
        const own = actionNames()
        const actions = resource.actions.map(
          (action) => [own.take(...actionCandidates(action, resource, group)), action] as const,
        )
        const variants = [...Object.entries(resource.routes), ...actions].flatMap(([key, operation]) =>
          variantsOf(operation).map(
            ([suffix, variant]) =>
              [own.take(key === 'list' && suffix === 'Watch' ? 'watch' : key + suffix), variant] as const,
          ),
        )
        return {
          name: names.take(...resourceCandidates(resource)),
          resource,
          actions: [...actions, ...variants],
        }
      })
    for (const operation of endpoints) {
      const name = given.get(operation) ?? names.take(...operationCandidates(operation, group))
      members.push({ name, operation })
      for (const [suffix, variant] of variantsOf(operation))
        members.push({ name: names.take(name + suffix), operation: variant })
    }
    return members
  }
}
