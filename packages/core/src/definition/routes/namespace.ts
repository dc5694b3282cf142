import { assertDefinition } from '../../errors/assert.ts'
import { isObject } from '../../util/data/objects.ts'
import type { Endpoint } from './endpoint.ts'
import type { Resource } from './resource.ts'

/** What a namespace, or an API's `endpoints`, can hold. A function is called when its member is first used. */
export type NamespaceMember = Endpoint | Resource | Namespace | (() => Endpoint | Resource | Namespace)

/** Endpoints, resources and namespaces under one name. */
export interface Namespace<Members = unknown> {
  /** @internal */
  readonly $namespace: Readonly<Record<string, NamespaceMember>>
  /** @internal For the type checker only. */
  readonly $types?: { readonly members: Members }
}

/**
 * Groups operations under a name, as in `client.repos.issues.list()`.
 *
 * @example
 * defineApi({ name: 'forge', endpoints: { repos: namespace({ search, issues: resource({ path: '/issues', entity: Issue }) }) } })
 */
export function namespace<Members extends Record<string, NamespaceMember>>(
  members: Members,
): Namespace<NoInfer<Members>> {
  assertDefinition(
    isObject(members),
    'namespace()',
    'expected an object of endpoints, resources and namespaces',
  )
  return { $namespace: members }
}
