import { assertDefinition, assertKnownKeys, assertMemberName } from '../../errors/assert.ts'
import type { ResourceModel } from '../../model/api-model.ts'
import type { RelationKind } from '../../model/relations.ts'
import type { LoadableRelation } from '../../model/runner.ts'
import type { ApiResource } from './handles.ts'

/** What `belongsTo`, `hasOne` and `hasMany` return. */
export interface RelationDefinition<
  Kind extends RelationKind = RelationKind,
  Target = string | ApiResource,
  Field = unknown,
  Optional = boolean,
> {
  /** @internal */
  readonly $relation: (source: ResourceModel, name: string, resources: Resources) => LoadableRelation
  /** @internal For the type checker only. */
  readonly $types?: {
    readonly kind: Kind
    readonly target: Target
    /** `{ key }` or `{ url }`, where the relation names a field. */
    readonly field: Field
    readonly optional: Optional
  }
}

export type RelationDefinitions = Readonly<Record<string, Readonly<Record<string, RelationDefinition>>>>

type Resources = Readonly<Record<string, ResourceModel>>

/** Gives each resource its relations, once all of the resources are there. */
export function attachRelations(api: string, resources: Resources, definitions: RelationDefinitions): void {
  assertKnownKeys(definitions, Object.keys(resources), `${api}: relations`)
  for (const [owner, relations] of Object.entries(definitions)) {
    const place = `${api}: relations.${owner}`
    const source = resources[owner]!
    for (const [name, definition] of Object.entries(relations ?? {})) {
      assertMemberName(name, place)
      assertDefinition(
        definition?.$relation,
        place,
        `"${name}" must come from belongsTo(), hasOne() or hasMany()`,
      )
      Object.assign(source.relations, { [name]: definition.$relation(source, name, resources) })
    }
  }
}
