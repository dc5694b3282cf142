import type { ApiNamespace, ApiOperation, ApiResource } from './handles.ts'

/** The names of the members of an API, a namespace or a resource. */
export type MemberName<T> = Exclude<keyof T, `$${string}`> & string

/** The full name of each resource, at any depth. */
export type ResourceName<T> = {
  [Name in MemberName<T>]: T[Name] extends ApiResource
    ? Name
    : T[Name] extends ApiNamespace
      ? `${Name}.${ResourceName<T[Name]>}`
      : never
}[MemberName<T>]

/** The full name of each operation, such as `stats` or `repos.issues.list`. */
export type OperationName<T> = {
  [Name in MemberName<T>]: T[Name] extends ApiOperation ? Name : `${Name}.${OperationName<T[Name]>}`
}[MemberName<T>]

/** What a full name stands for. */
export type MemberAt<T, Name> = Name extends keyof T
  ? T[Name]
  : Name extends `${infer Head extends keyof T & string}.${infer Rest}`
    ? MemberAt<T[Head], Rest>
    : never
