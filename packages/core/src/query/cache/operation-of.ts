import { type Binding, bindingOf } from '../../client/binding.ts'
import type { Values } from '../../entity/model.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { DefinitionError } from '../../errors/errors.ts'
import type { ApiMember, ResourceModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'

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
export function bindHandle(client: object, { $model, $operation }: ApiMember): Binding {
  const { runner } = bindingOf(client)
  const isRoutes = Boolean($model?.facts ?? $operation?.destination)
  if (isRoutes === Boolean(runner.api.isRoutes)) return { runner, resource: $model, operation: $operation }
  const { name } = ($model ?? $operation)!
  const part = name.split('.').reduce<unknown>((parent, key) => (parent as Values | undefined)?.[key], client)
  assertDefinition(part, runner.api.name, `the client has no "${name}"`)
  return bindingOf(part)
}
