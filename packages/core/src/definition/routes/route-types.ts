import type { Entity } from '../../entity/model.ts'
import type { CrudName } from '../../model/operation.ts'
import type { PageMeta, Pagination } from '../../model/pagination.ts'
import type { ByStatus, ErrorsOf, ResponseOf } from '../../schema/by-status.ts'
import type { Schema } from '../../schema/schema.ts'
import type { DeclaredHeadersInput, InputOf, ItemOf, ParamTypes } from './call-types.ts'
import type { Method, RouteOptions } from './route-options.ts'

/** Changes one built-in operation. In a path, `{id}` stands for the item's identifier. */
export interface Route extends RouteOptions {
  method?: Method
  path?: string
  /** What is written, where that is not the entity. */
  body?: Schema
  /** What is answered, where that is not the entity. For `list`, one item's entity or the schema of the array. */
  response?: Schema | ByStatus
  query?: Schema
  /** For `list`, in place of the resource's. */
  pagination?: Pagination
}

export type Routes = { readonly [Name in CrudName]?: Route }

type Typed = 'body' | 'response' | 'query' | 'params' | 'headers' | 'errors' | 'pagination'

/** What the schemas among a route's options come to. The schemas' own types stay behind, so declarations are short. */
export type RouteTypes<Options, Kind> = {
  [Key in keyof Options as Key extends Typed ? ([Options[Key]] extends [undefined] ? never : Key) : never]: {
    body: [Kind, Options[Key]] extends ['update', Entity]
      ? Partial<InputOf<Options[Key]>>
      : InputOf<Options[Key]>
    response: Kind extends 'list'
      ? ItemOf<Exclude<ResponseOf<Options[Key]>, undefined>>
      : ResponseOf<Options[Key]>
    query: InputOf<Options[Key]>
    params: ParamTypes<Options[Key]>
    headers: DeclaredHeadersInput<Options[Key]>
    errors: ErrorsOf<Options[Key]>
    pagination: PageMeta<Options[Key]>
  }[Key & Typed]
} extends infer Types
  ? { [Key in keyof Types]: Types[Key] }
  : never

/** By route, and under `all` for the options of the resource itself. */
export type ResourceRoutes<Given, Params, Headers, Errors, Paging> = [
  keyof Given,
  Params,
  Headers,
  Errors,
  keyof PageMeta<Paging>,
] extends [never, undefined, undefined, undefined, never]
  ? unknown
  : {
      [Kind in keyof Given | 'all']: Kind extends keyof Given
        ? RouteTypes<Given[Kind], Kind>
        : RouteTypes<{ params: Params; headers: Headers; errors: Errors; pagination: Paging }, Kind>
    }
