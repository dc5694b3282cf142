import type { IfMatchMode } from '../../call/item-facts.ts'
import type { PathTemplate } from '../../paths/path-template.ts'
import type { Operation } from '../operation.ts'
import type { RelationKind } from '../relations.ts'
import type { Settings } from '../settings/settings.ts'

// Users commit files in this format, so a change of its meaning takes a new version.
export const ROUTES_VERSION = 1

/** Text, where `splitTemplate` gives the whole truth of it. */
export type RoutePath = string | PathTemplate

/**
 * Fields by name, each with letters: `w` writable, `h` hidden from reads, `u` untracked, `r` required, `0` nullable,
 * and the types that it is known to take: `s`tring, `n`umber, `b`igint, `t`ruth value, `d`ate, `f`ile, or `a`ny.
 */
export type FieldMarks = Readonly<Record<string, string>>

/** What drafts and optimistic changes need to know of an entity or a body. */
export interface Outline {
  readonly fields: FieldMarks
  /** As `tag` gives them. */
  readonly defaults?: object
  /** The keys of fields that share an array, which is sent whole. */
  readonly keys?: Readonly<Record<string, string>>
  /** The field that tells the members of a union apart. */
  readonly tag?: string
  /** It takes any other field too. */
  readonly open?: true
}

export interface RouteFacts extends Partial<
  Pick<Operation, 'kind' | 'isRead' | 'paged' | 'settings' | 'paramStyle'>
> {
  readonly drops?: readonly RoutePath[]
  readonly dropsExactly?: readonly RoutePath[]
  /** Where the gateway serves it, unless that is its own method and path. */
  readonly at?: readonly [method: string, path: string]
  readonly query?: true
  /** `'item'` is the resource's own entity. */
  readonly body?: true | 'item' | Outline
  readonly response?: 'item' | 'other'
  readonly headers?: Readonly<Record<string, true>>
  readonly events?: true
  readonly job?: true
  /** Only for an upload. */
  readonly bodyFormat?: 'binary' | 'multipart' | 'auto'
  /** Only for a download. */
  readonly responseFormat?: 'binary'
  readonly pagination?: { sized?: true; counted?: true; maxSize?: number; defaultSize?: number; probe?: true }
}

export type OperationRoute = readonly [method: string, path: RoutePath, facts?: RouteFacts]

export interface ResourceFacts {
  readonly id: string
  readonly item: Outline
  readonly conditionalSaves?: IfMatchMode
  /** As `tag` gives them. */
  readonly scopes?: object
}

/** A namespace's members, or with `$resource` a resource's operations. */
export interface MemberRoutes {
  readonly [name: string]: MemberRoutes | OperationRoute | ResourceFacts
}

export interface RelationRoute {
  readonly name: string
  readonly kind: RelationKind
  readonly optional: boolean
  readonly paths: readonly string[]
  readonly via?: string
  /** The target's API and resource. */
  readonly to: readonly [api: string, resource: string]
}

export interface ApiRoutes {
  readonly version: number
  readonly name: string
  readonly settings?: Settings
  readonly members: MemberRoutes
  /** By API and resource, joined by a comma. It covers the other APIs that an `include` can reach. */
  readonly relations?: RelationTable
}

export type RelationTable = Readonly<Record<string, Readonly<Record<string, RelationRoute>>>>
