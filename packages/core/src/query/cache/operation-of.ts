import type { Binding } from '../../client/binding.ts'
import { DefinitionError } from '../../errors/errors.ts'
import { type ApiMember, memberAt, type ResourceModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'

export function operationOf(resource: ResourceModel | undefined, name: string): Operation {
  if (resource === undefined) throw new DefinitionError('expected a resource, such as blog.posts')
  if (!Object.hasOwn(resource.operations, name))
    throw new DefinitionError(`${resource.api}.${resource.name} has no operation "${name}"`)
  return resource.operations[name]!
}

/**
 * What a part of a definition, or of its routes, stands for in a client. A client runs only its own kind of
 * operation, so a part of the other kind is looked up by name.
 */
export function bindHandle(runner: Runner, handle: ApiMember): Binding {
  const name = (handle.$model ?? handle.$operation)!.name
  const isRoutes = Boolean(handle.$model?.facts ?? handle.$operation?.destination)
  const member = isRoutes === Boolean(runner.api.isRoutes) ? handle : memberAt(runner.api, name)
  if (!member) throw new DefinitionError(`the client of ${runner.api.name} has no "${name}"`)
  return { runner, resource: member.$model, operation: member.$operation }
}
