import { keepPagination } from '../../lock/keep/paging.ts'
import type { Lock } from '../../lock/lock.ts'
import type { Corrector } from '../correct/corrector.ts'
import { type Content, contentsOf } from '../operations/content.ts'
import type { Operation } from '../operations/operation.ts'
import { type Node, nodeOf, resolved } from '../schemas/document.ts'
import { Findings } from '../schemas/findings.ts'
import type { Shape } from '../schemas/shape.ts'
import { reportEnvelopeLosses } from './envelope-losses.ts'
import { inferInvalidation } from './invalidation.ts'
import { byNamespace, type Group } from './layout.ts'
import { resourceCandidates } from './namespaces.ts'
import { inferResources, type Resource } from './resources.ts'
import type { RouteNames } from './route-names.ts'

interface Arranging {
  readonly findings: Findings
  readonly corrector: Corrector
  readonly lock: Lock
  readonly byRoute: RouteNames | undefined
}

/** Works out pagination, namespaces, resources and invalidation. The config comes first, then the lock, then inference. */
export function arrange(
  operations: readonly Operation[],
  { findings, corrector, lock, byRoute }: Arranging,
): Group[] {
  keepPagination(operations, findings, (operation) => corrector.pagination(operation), lock.calls)
  const bodies = new Map(corrector.declared.map(({ at, node }) => [at, node.requestBody]))
  for (const operation of operations)
    if (
      operation.method === 'DELETE' &&
      !lock.calls.get(operation)?.options.has('body') &&
      holdsNothing(corrector.document, bodies.get(operation.at))
    )
      operation.body = undefined
  const idOf = (entity: Shape): string | undefined =>
    entity.kind === 'named' ? corrector.schema(entity.named.source).id : undefined
  const isFree = (operation: Operation): boolean =>
    !corrector.operation(operation).name && !corrector.operation(operation).read
  const groups = [...byNamespace(operations, lock, byRoute)].map(([name, own]): Group => {
    for (const operation of own) if (!isFree(operation)) lock.leaveResource(operation)
    const said = new Findings()
    const inferred = inferResources(own.filter(isFree), said, idOf)
    const isNew = !own.some((operation) => lock.calls.has(operation))
    const resources = lock.resources(
      name,
      own,
      byRoute && isNew ? asOneResource(name, own, inferred) : inferred,
      idOf,
    )
    // What was said of a resource holds only if the lock left that as it was inferred.
    for (const kind of ['guess', 'doubt'] as const)
      for (const { at, topic, message } of said.all(kind))
        if (idAt(inferred, at) === idAt(resources, at)) findings.add(kind, at, topic, message)
    return { name, operations: own, resources }
  })
  const all = groups.flatMap(({ resources }) => resources)
  inferInvalidation(operations, all)
  reportEnvelopeLosses(operations, all, findings)
  return groups
}

/** An optional body that can have no key. Without it, a DELETE can be its resource's `delete`. */
function holdsNothing(document: Node, body: unknown): boolean {
  const { node } = resolved(document, body)
  const isEmpty = ({ media }: Content): boolean => {
    const { type: _type, properties, additionalProperties, ...rest } = nodeOf(media.schema)
    return additionalProperties === false && Object.keys({ ...nodeOf(properties), ...rest }).length === 0
  }
  return node.required !== true && contentsOf(node).every(isEmpty)
}

/** `prices.list` and `prices.search`, and not `prices.prices.list`: the namespace's other operations become actions. */
function asOneResource(name: string, operations: readonly Operation[], resources: Resource[]): Resource[] {
  const [only, second] = resources
  if (!only || second || !resourceCandidates(only).includes(name)) return resources
  const routes = new Set(Object.values(only.routes))
  return [{ ...only, actions: operations.filter((operation) => !routes.has(operation)) }]
}

function idAt(resources: readonly Resource[], at: string): string | undefined {
  return resources.find(({ routes }) => routes.get.at === at)?.idPath.join('.')
}
