import type { ApiResource, EntityOf, TypesOf } from '../../definition/api/handles.ts'
import type {
  IncludeOption,
  IncludePath,
  Related,
  RelationName,
  RelationTarget,
} from '../../definition/api/include-types.ts'
import { InputError } from '../../errors/errors.ts'
import { builtIn, relationOf, type ResourceModel } from '../../model/api-model.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { LoadableRelation, Runner } from '../../model/runner.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import type { ParamValue } from '../../paths/path-template.ts'

export interface RelationMethods<R extends ApiResource> {
  /**
   * Loads one relation of an item, and leaves the item as it is.
   *
   * @example
   * const author = await client.posts.related(post, 'author')
   */
  related<Name extends RelationName<R>, Paths extends IncludePath<RelationTarget<R, Name>> = never>(
    item: EntityOf<R>,
    name: Name,
    options?: CallOptions &
      IncludeOption<Paths> & { params?: Partial<Record<TypesOf<R>['params'], ParamValue>> },
  ): Promise<Related<R, Name, NoInfer<Paths>>>
}

export function relationMethods(runner: Runner, resource: ResourceModel): object {
  return {
    async related(item: unknown, name: string, options: CallOptions = {}): Promise<unknown> {
      const relation = relationOf(resource, name)
      if (relation && resource.facts) return includedByServer(runner, resource, item, name, options)
      if (relation) return (relation as LoadableRelation).related(runner, relation, item, options)
      throw new InputError(`${resource.api}.${resource.name}.related: "${name}" is not one of its relations`)
    },
  }
}

/** Routes lack the code that follows a relation, so the server is asked to include it. */
async function includedByServer(
  runner: Runner,
  resource: ResourceModel,
  item: unknown,
  name: string,
  options: OperationInput & CallOptions,
): Promise<unknown> {
  const get = builtIn(resource, 'get')
  if (!get)
    throw new InputError(
      `${resource.api}.${resource.name}.related: it has no "get" that could include "${name}"`,
    )
  const include = [name, ...(options.include ?? []).map((path) => `${name}.${path}`)]
  const id = (item as Record<string, unknown>)[resource.facts!.id]
  const input = { ...options, params: { ...options.params, id }, include }
  return ((await runner.run(get, input, input)).data as Record<string, unknown>)[name]
}
