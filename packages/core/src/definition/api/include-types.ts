import type { Infer } from '../../schema/schema.ts'
import type { Resource } from '../routes/resource.ts'
import type { ApiResource, EntityOf, ResultOf, TypesOf } from './handles.ts'
import type { RelationDefinition } from './relation-definitions.ts'

/** The resources and relations of an API. Each of its resources points to this one type, and looks names up in it. */
export interface RelationGraph<Resources, Relations> {
  readonly resources: Resources
  readonly relations: Relations
}

type At<T, Key> = Key extends keyof T ? T[Key] : never
type GraphOf<R extends ApiResource> = NonNullable<R['$links']>['graph']
type RelationsOf<R extends ApiResource> = At<At<GraphOf<R>, 'relations'>, NonNullable<R['$links']>['name']>
type Declared<R extends ApiResource, Name> = NonNullable<At<At<RelationsOf<R>, Name>, '$types'>>

/** The names of a resource's relations. */
export type RelationName<R extends ApiResource> = [RelationsOf<R>] extends [never]
  ? never
  : keyof RelationsOf<R> & string

/** The resource that a relation points to. */
export type RelationTarget<R extends ApiResource, Name> =
  At<Declared<R, Name>, 'target'> extends infer Target
    ? Target extends ApiResource
      ? Target
      : ApiResource<Extract<At<At<GraphOf<R>, 'resources'>, Target>, Resource>, GraphOf<R>, Target>
    : never

type PathsOf<R extends ApiResource, Name, Deeper> = Name extends string
  ? Deeper extends [unknown, ...infer Rest]
    ? Name | `${Name}.${PathsOf<RelationTarget<R, Name>, RelationName<RelationTarget<R, Name>>, Rest>}`
    : Name
  : never

/** What a resource can include, dotted and three deep at most. */
// oxlint-disable-next-line typescript/no-unnecessary-template-expression -- So that an error lists the paths.
export type IncludePath<R extends ApiResource> = `${PathsOf<R, RelationName<R>, [2, 3]> & string}`

type Head<Paths> = Paths extends `${infer Name}.${string}` ? Name : Paths
type Under<Paths, Name extends string> = Paths extends `${Name}.${infer Rest}` ? Rest : never

type NullIfBlank<Value> = [Extract<Value, null | undefined>] extends [never] ? never : null

type Shaped<Relation, Parent, Item> =
  At<Relation, 'kind'> extends 'hasMany'
    ? Item[]
    : true extends At<Relation, 'optional'>
      ? Item | null
      : Item | NullIfBlank<At<Parent, At<At<Relation, 'field'>, 'key' | 'url'>>>

/** What a relation loads: an entity, an entity or `null`, or an array. */
export type Related<R extends ApiResource, Name, Paths extends string = never> = Shaped<
  Declared<R, Name>,
  EntityOf<R>,
  WithIncluded<RelationTarget<R, Name>, Paths>
>

/** A resource's entity, or what its `list` gives, with these relations loaded. */
export type WithIncluded<R extends ApiResource, Paths extends string, Kind extends 'get' | 'list' = 'get'> = [
  Paths,
] extends [never]
  ? ResultOf<R, Kind>
  : ResultOf<R, Kind> & { [Name in Head<Paths> & string]: Related<R, Name, Under<Paths, Name>> }

export interface IncludeOption<Paths extends string> {
  /** Relations to load, dotted where they are nested. */
  include?: readonly Paths[] | undefined
}

type FieldOf<R> = R extends ApiResource
  ? keyof EntityOf<R>
  : R extends Resource
    ? keyof Infer<TypesOf<R>['entity']>
    : never

type NamesField<Name, R> = [Name] extends [FieldOf<R>] ? unknown : `"${Name & string}" is not a field there`

type CheckRelation<Resources, Source, Relation> =
  Relation extends RelationDefinition<infer Kind, infer Target, infer Field>
    ? Target extends keyof Resources | ApiResource
      ? NamesField<At<Field, 'url'>, Source> &
          NamesField<
            At<Field, 'key'>,
            Kind extends 'belongsTo' ? Source : Target extends keyof Resources ? Resources[Target] : Target
          >
      : `"${Target & string}" is not a resource of this API`
    : 'This must come from belongsTo(), hasOne() or hasMany()'

/** Turns each wrong name in `relations` into a type error that says what is wrong. */
export type CheckRelations<Resources, Relations> = {
  [Owner in keyof Relations]: Owner extends keyof Resources
    ? {
        [Name in keyof Relations[Owner]]: Name extends FieldOf<Resources[Owner]>
          ? 'The entity has a field of this name'
          : CheckRelation<Resources, Resources[Owner], Relations[Owner][Name]>
      }
    : 'This is not a resource of this API'
}
