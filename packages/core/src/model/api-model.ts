import type { IfMatchMode } from '../call/item-facts.ts'
import type { Entity } from '../entity/model.ts'
import type { HeaderMap, HeadersInput } from '../http/headers.ts'
import type { Params } from '../paths/path-template.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { CrudName, Destination, DropRule, Operation } from './operation.ts'
import type { ByIds, RelationKind, Via } from './relations.ts'
import type { KeyHeaders } from './routes/key-headers.ts'
import type { RelationTable, ResourceFacts } from './routes/format.ts'
import type { Settings } from './settings/settings.ts'

/** @internal */
export interface ApiModel {
  readonly name: string
  readonly settings: Settings
  /** Each is built when it is first read. */
  readonly members: ApiMembers
  /** It was made from routes, so it has no schemas, and lists nothing but its `members`. */
  readonly isRoutes?: true
  readonly traits: Traits
  /** By full name. Reading this, `endpoints` or `operations` builds every member, so a call uses `memberAt`. */
  readonly resources: Readonly<Record<string, ResourceModel>>
  readonly endpoints: Readonly<Record<string, Operation>>
  /** Every operation by its full name, such as `posts.list`. */
  readonly operations: ReadonlyMap<string, Operation>
}

/** @internal */
export interface HeaderCode {
  headersInKey(operation: Operation, given: unknown): KeyHeaders | undefined
  keyHeaders(operation: Operation, given: unknown): KeyHeaders | undefined
  /** Moves the declared headers that a browser may choose out of `given`, to be sent on to the API. */
  takeForApi(operation: Operation, given: HeaderMap, own: HeadersInput | undefined): HeaderMap | undefined
}

/** @internal Code that only some APIs need. A module of routes imports it where its API does. */
export interface Traits {
  readonly headers?: HeaderCode
  readonly includeInKey?: (
    api: ApiModel,
    operation: Operation,
    include: readonly string[] | undefined,
  ) => object
  readonly spanningTargets?: (rule: DropRule, known: Params) => PathTarget[]
  readonly relationsOf?: (table: RelationTable | undefined, place: readonly string[]) => object
  /** Routes hold each operation's destination instead. */
  readonly destinationOf?: (operation: Operation) => Destination
}

/** @internal */
export interface ResourceModel {
  readonly api: string
  readonly name: string
  readonly entity: Entity
  /** Set where it came from routes. It then has no entity until `fillOutlines` has run. */
  readonly facts?: ResourceFacts
  readonly config: {
    /** The collection's path. */
    readonly path: string
    readonly scopes?: unknown
    readonly byIds?: ByIds | undefined
  }
  /** What the definition says, for an item that no call of this client returned. */
  readonly conditionalSaves: IfMatchMode | undefined
  /** By short name, such as `list`. */
  readonly operations: Readonly<Record<string, Operation>>
  readonly relations: Readonly<Record<string, Relation>>
}

/** An action that has taken a built-in's name is not that built-in. */
export function builtIn({ operations }: ResourceModel, kind: CrudName): Operation | undefined {
  return operations[kind]?.kind === kind ? operations[kind] : undefined
}

/** @internal A relation of a resource. */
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
}

export function relationOf(resource: ResourceModel | undefined, name: string): Relation | undefined {
  return resource && Object.hasOwn(resource.relations, name) ? resource.relations[name] : undefined
}

/** @internal A resource, an endpoint or a namespace. Exactly one of these is set. */
export interface ApiMember {
  readonly $model?: ResourceModel
  readonly $operation?: Operation
  readonly $members?: ApiMembers
}

export type ApiMembers = Readonly<Record<string, ApiMember>>

/** What a full name such as `repos.issues.list` stands for. It builds nothing else. */
export function memberAt({ members }: ApiModel, name: string | undefined): ApiMember | undefined {
  let member: ApiMember | undefined = { $members: members }
  for (const part of name?.split('.') ?? ['']) {
    const { $members, $model }: ApiMember = member ?? {}
    if ($members) member = Object.hasOwn($members, part) ? $members[part] : undefined
    else
      member =
        $model && Object.hasOwn($model.operations, part) ? { $operation: $model.operations[part] } : undefined
  }
  return member
}

/** The resource that an operation belongs to. */
export function resourceOf(
  api: ApiModel,
  { resource }: Pick<Operation, 'resource'>,
): ResourceModel | undefined {
  return memberAt(api, resource)?.$model
}
