import type { ApiResource, EntityOf, TypesOf } from '../../definition/api/handles.ts'
import type {
  IncludeOption,
  IncludePath,
  Related,
  RelationName,
  RelationTarget,
} from '../../definition/api/include-types.ts'
import { InputError } from '../../errors/errors.ts'
import { relationOf, type ResourceModel } from '../../model/api-model.ts'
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
      if (relation) return (relation as LoadableRelation).related(runner, relation, item, options)
      throw new InputError(`${resource.api}.${resource.name}.related: "${name}" is not one of its relations`)
    },
  }
}
