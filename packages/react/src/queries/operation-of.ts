import { DefinitionError } from '@restwright/core/lite'
import type { Operation, ResourceModel } from '@restwright/core/internal/runner'

export function operationOf(resource: ResourceModel | undefined, name: string): Operation {
  if (resource === undefined) throw new DefinitionError('expected a resource, such as blog.posts')
  if (!Object.hasOwn(resource.operations, name))
    throw new DefinitionError(`${resource.api}.${resource.name} has no operation "${name}"`)
  return resource.operations[name]!
}
