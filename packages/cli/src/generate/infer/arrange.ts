import { keepPagination } from '../../lock/keep/paging.ts'
import type { Lock } from '../../lock/lock.ts'
import type { Corrector } from '../correct/corrector.ts'
import type { Operation } from '../operations/operation.ts'
import { Findings } from '../schemas/findings.ts'
import type { Shape } from '../schemas/shape.ts'
import { reportEnvelopeLosses } from './envelope-losses.ts'
import { inferInvalidation } from './invalidation.ts'
import { byNamespace, type Group } from './layout.ts'
import { inferResources, type Resource } from './resources.ts'

interface Arranging {
  readonly findings: Findings
  readonly corrector: Corrector
  readonly lock: Lock
}

/** Works out pagination, namespaces, resources and invalidation. The config comes first, then the lock, then inference. */
export function arrange(operations: readonly Operation[], { findings, corrector, lock }: Arranging): Group[] {
  keepPagination(operations, findings, (operation) => corrector.operation(operation).pagination, lock.calls)
  const idOf = (entity: Shape): string | undefined =>
    entity.kind === 'named' ? corrector.schema(entity.named.source).id : undefined
  const isFree = (operation: Operation): boolean =>
    !corrector.operation(operation).name && !corrector.operation(operation).read
  const groups = [...byNamespace(operations, lock)].map(([name, own]): Group => {
    for (const operation of own) if (!isFree(operation)) lock.leaveResource(operation)
    const said = new Findings()
    const inferred = inferResources(own.filter(isFree), said, idOf)
    const resources = lock.resources(name, own, inferred, idOf)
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

function idAt(resources: readonly Resource[], at: string): string | undefined {
  return resources.find(({ routes }) => routes.get.at === at)?.idPath.join('.')
}
