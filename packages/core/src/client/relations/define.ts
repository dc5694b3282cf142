import type { ApiResource } from '../../definition/api/handles.ts'
import type { RelationDefinition } from '../../definition/api/relation-definitions.ts'
import type { RelationKind, Via } from '../../model/relations.ts'
import { compileRelation } from './compile.ts'
import { loadRelated, runIncluding } from './follow.ts'

/** The field that a relation names, for the type checker. */
type Named<V> = V extends string ? { key: V } : V extends { url: infer Url } ? { url: Url } : {}

function define(kind: RelationKind, target: string | ApiResource, via: Via, options: object = {}): never {
  const definition: RelationDefinition = {
    $relation: (source, name, resources) => ({
      ...compileRelation({ kind, target, via, options, source, name, resources }),
      include: runIncluding,
      related: loadRelated,
    }),
  }
  return definition as never
}

/**
 * The one item that this item points to. With `optional`, or a key that can be null, a missing target is `null`.
 *
 * @example
 * relations: { posts: { author: belongsTo('users', 'authorId') } }
 */
export function belongsTo<
  const Target extends string | ApiResource,
  const V extends Via,
  Optional extends boolean = false,
>(
  target: Target,
  via: V,
  options?: { optional?: Optional },
): NoInfer<RelationDefinition<'belongsTo', Target, Named<V>, Optional>> {
  return define('belongsTo', target, via, options)
}

/**
 * The one item that points to this item, or `null`.
 *
 * @example
 * relations: { users: { profile: hasOne('profiles', 'userId') } }
 */
export function hasOne<const Target extends string | ApiResource, const V extends Via>(
  target: Target,
  via: V,
): NoInfer<RelationDefinition<'hasOne', Target, Named<V>, true>> {
  return define('hasOne', target, via, { optional: true })
}

/**
 * All of the items that point to this item.
 *
 * @example
 * relations: { posts: { comments: hasMany('comments', { path: '/posts/{id}/comments' }) } }
 */
export function hasMany<const Target extends string | ApiResource, const V extends Via>(
  target: Target,
  via: V,
): NoInfer<RelationDefinition<'hasMany', Target, Named<V>, false>> {
  return define('hasMany', target, via)
}
