import type { ApiResource, EntityOf } from './api.ts'

/** The relations that a resource can include, dotted where they are nested. */
export type IncludePath<_R extends ApiResource> = never

/** A resource's entity with these relations loaded. */
export type WithIncluded<R extends ApiResource, _Paths extends string> = EntityOf<R>

export interface IncludeOption<Paths extends string> {
  include?: readonly Paths[] | undefined
}
