import type { ApiModel } from '../../model/api-model.ts'
import type { Resource } from '../routes/resource.ts'
import type { ApiResource, Operations, ResourceOf } from './handles.ts'
import type { RelationGraph } from './include-types.ts'

/** An API definition, with its resources and endpoints as properties. */
export type Api<Resources extends Record<string, Resource>, Endpoints, Relations = {}> = {
  /** @internal */
  readonly $api: ApiModel
  /** @internal */
  readonly $types?: {
    readonly resources: Resources
    readonly endpoints: Endpoints
    readonly relations: Relations
  }
} & {
  readonly [Name in keyof Resources]: ResourceOf<
    ApiResource<Resources[Name], RelationGraph<Resources, Relations>, Name>
  >
} & Operations<Endpoints>
