import { isWhole } from '../util/data/whole-number.ts'
import type { ApiResource, ResourceModel } from '../definition/api/define-api.ts'
import { assertDefinition, assertKnownKeys, assertMemberName } from '../errors/assert.ts'
import type { Operation, OperationInput } from './operation.ts'
import type { Outcome, Runner, RunOptions } from './runner.ts'

/**
 * How a resource's list takes many ids. `true` says that `where` with `in` works, for its identifier and for its
 * foreign keys.
 */
export type ByIds =
  | true
  | {
      /** A query parameter, in the API's spelling, in place of `where`. It serves the identifier only. */
      readonly param?: string
      /** Sends the values of `param` as `1,2`. Default: as the `queryStyle` sends arrays. */
      readonly commas?: boolean
      /** The most ids in one request. Default: 50, and fewer where they are long. */
      readonly size?: number
    }

/** `IncludePath` stops at the same depth. */
export const MAX_INCLUDE_DEPTH = 3

export type RelationKind = 'belongsTo' | 'hasOne' | 'hasMany'

/** A path of its own. Its placeholders are the item's fields, `{id}`, or the parameters of the call. */
interface ViaPath {
  readonly path: string
}

/** A field that holds a URL, which must be that of the target's `get` or `list`, or else match `path`. */
export interface ViaUrl {
  readonly url: string
  readonly path?: string
}

/** The API puts the related data into the item when it is asked with `?param=embed`. */
export interface ViaEmbed {
  readonly embed: string
  readonly param: string
  /** Where the data is in the item, dotted. Default: the value of `embed`. */
  readonly key?: string
  /** Sends several values of `param` as `a,b`. Default: the parameter repeats. */
  readonly commas?: boolean
}

/** How related data is found. Text is the name of a foreign key. */
export type Via = string | ViaPath | ViaUrl | ViaEmbed

/** What `belongsTo`, `hasOne` and `hasMany` return. */
export interface RelationDefinition<
  Kind extends RelationKind = RelationKind,
  Target = string | ApiResource,
  Field = unknown,
  Optional = boolean,
> {
  /** @internal */
  readonly $relation: (source: ResourceModel, name: string, resources: Resources) => Relation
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

/** @internal A relation of a resource. It carries the code that loads it, so that an API without relations bundles none. */
export interface Relation {
  readonly name: string
  readonly kind: RelationKind
  readonly via: Via
  readonly optional: boolean
  /** Functions, so that a definition with two-way relations holds no cycle. */
  readonly source: () => ResourceModel
  readonly target: () => ResourceModel
  /** The operation that reads the related data, or that stands for it where it is embedded. */
  readonly operation: Operation
  /** The paths in the target's API at which the related data lives, with `*` for placeholders. */
  readonly paths: readonly string[]
  /** Runs a read of the source that has an `include`. */
  readonly include: (
    runner: Runner,
    operation: Operation,
    input: OperationInput,
    options: RunOptions,
  ) => Promise<Outcome>
  /** Loads a relation of an item that is already here. */
  readonly related: (
    runner: Runner,
    relation: Relation,
    item: unknown,
    options: OperationInput & RunOptions,
  ) => Promise<unknown>
}

export function assertByIds(byIds: ByIds | undefined, place: string): void {
  if (byIds === undefined || byIds === true) return
  assertKnownKeys(byIds, ['param', 'commas', 'size'], `${place}: byIds`)
  const { param = 'id', size = 1 } = byIds
  assertDefinition(typeof param === 'string' && param !== '', place, '"byIds.param" must be a name')
  assertDefinition(isWhole(size, 1), place, '"byIds.size" must be a whole number from 1')
}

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

export function relationOf(resource: ResourceModel | undefined, name: string): Relation | undefined {
  return resource && Object.hasOwn(resource.relations, name) ? resource.relations[name] : undefined
}

export function isEmbed(via: Via): via is ViaEmbed {
  return typeof via === 'object' && 'embed' in via
}
