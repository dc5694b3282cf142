import type { Security } from '../call/security.ts'
import type { EntityModel } from '../entity/model.ts'
import type { ErrorSite } from '../errors/errors.ts'
import type { BodyFormat, ResponseFormat } from '../http/codec.ts'
import type { HeadersInput } from '../http/headers.ts'
import type { Query } from '../http/query.ts'
import type { ParamStyles } from '../paths/param-style.ts'
import type { Params, PathTemplate } from '../paths/path-template.ts'
import type { ByStatus } from '../schema/by-status.ts'
import type { Schema } from '../schema/schema.ts'
import type { EventOptions } from './event-stream.ts'
import type { LooseCriteria } from './input/criteria.ts'
import type { Dialect } from './input/dialect.ts'
import type { ParameterSchemas } from './input/parameters.ts'
import type { Job } from './job.ts'
import type { PageOptions, Pagination } from './pagination.ts'
import type { Settings } from './settings/settings.ts'

/** A path that a write drops, before its placeholders are filled. */
export interface DropRule {
  readonly template: PathTemplate
  readonly exact: boolean
}

/** @internal One thing that an API can do, with all that its levels say of it worked out. */
export interface Operation {
  readonly api: string
  /** Such as `posts.list` or `stats`. */
  readonly name: string
  readonly resource: string | undefined
  readonly kind: CrudName | 'action' | 'endpoint' | 'raw'
  readonly method: string
  readonly template: PathTemplate
  /** A read may be cached, and drops nothing. */
  readonly isRead: boolean
  /** Whether its result is a `Page`. */
  readonly paged: boolean
  readonly query: Schema | undefined
  readonly body: Schema | undefined
  /** For a paged operation, the schema of the array of items; with `events`, of one event; with a `job`, of the first answer. */
  readonly response: Schema | undefined
  /** Where the answer depends on the status. `response` is then the first of these. */
  readonly responses: ByStatus | undefined
  /** Set where its result is an `EventStream`. */
  readonly events: EventOptions | undefined
  readonly job: Job | undefined
  readonly errors: ByStatus<Schema> | undefined
  readonly params: ParameterSchemas | undefined
  /** By lower-case name. */
  readonly headers: ParameterSchemas | undefined
  /** For those of `params` and `headers` that take a list or an object. */
  readonly paramStyle?: ParamStyles | undefined
  readonly security?: Security | undefined
  readonly fixedBody?: Readonly<Record<string, unknown>> | undefined
  readonly variant?: string | undefined
  /** Set where it came from routes. It then has only a sign in place of each schema. */
  readonly destination?: Destination | undefined
  readonly description: string | undefined
  readonly deprecated: boolean | string | undefined
  readonly pagination: Pagination | undefined
  /** For a resource's `list`, the entity that `where` and `orderBy` speak of. */
  readonly listed: EntityModel | undefined
  readonly dialect: Dialect | undefined
  /** The API's spelling of a query parameter's or a field's name. */
  readonly keyOf: (name: string) => string
  readonly unwrap: string | undefined
  readonly wrap: string | undefined
  readonly defaults: boolean
  readonly bodyFormat: BodyFormat | undefined
  readonly responseFormat: ResponseFormat | undefined
  /** The settings of its resource, its groups and then its own. The API's come before the client's, so are kept apart. */
  readonly settings: readonly Settings[]
  readonly drops: readonly DropRule[]
  /** For a read of related data, the paths under which any write drops it too, with `*` for placeholders. */
  readonly dependsOn?: readonly string[]
}

/** The method and the path of a request to a gateway. */
export interface Destination {
  readonly method: string
  readonly template: PathTemplate
}

/** An operation's structured input, in the app's names. It is all that crosses a gateway. */
export interface OperationInput extends PageOptions, LooseCriteria {
  /** An item's identifier is `params.id`. */
  params?: Params | undefined
  query?: Query | undefined
  /** Only those that the operation declares count. */
  headers?: HeadersInput | undefined
  /** For `create`, `update` and `replace`, the values. */
  body?: unknown
  /** Relations to load, dotted where they are nested. */
  include?: readonly string[] | undefined
  /** The ETag that a write expects the item to have. */
  ifMatch?: string | undefined
  /** For a job. It stays on its own side of a gateway. */
  onProgress?: ((state: unknown) => void) | undefined
  /** @internal Spells the untouched values of an encoded body as the API gave them. */
  restore?: ((encoded: unknown) => Promise<unknown>) | undefined
}

export const INPUT_KEYS: readonly string[] = [
  'params',
  'query',
  'headers',
  'body',
  'where',
  'orderBy',
  'include',
  'page',
  'pageSize',
  'after',
  'ifMatch',
  'onProgress',
] satisfies (keyof OperationInput)[]

/** Where an error arose that has no request. */
export function siteOf({ api, name, method, template }: Operation): ErrorSite {
  return { api, operation: name, method, url: template.source }
}

export const CRUD = ['list', 'get', 'create', 'update', 'replace', 'delete'] as const

export type CrudName = (typeof CRUD)[number]
