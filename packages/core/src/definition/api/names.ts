import type { ApiNamespace, ApiOperation, ApiResource } from './handles.ts'

/** The names of the members of an API, a namespace or a resource. */
export type MemberName<T> = Exclude<keyof T, `$${string}`> & string

/** Namespaces nest this deep in these types. Without a bound, TypeScript 5.4 gives up on a generic API. */
type Deeper = [never, 0, 1, 2, 3, 4, 5, 6]

/** The full name of each resource, at any depth. */
export type ResourceName<T, Depth extends number = 7> = [Depth] extends [never]
  ? never
  : {
      [Name in MemberName<T>]: T[Name] extends ApiResource
        ? Name
        : T[Name] extends ApiNamespace
          ? Under<Name, ResourceName<T[Name], Deeper[Depth]>>
          : never
    }[MemberName<T>]

/** The full name of each operation, such as `stats` or `repos.issues.list`. */
export type OperationName<T, Depth extends number = 7> = [Depth] extends [never]
  ? never
  : {
      [Name in MemberName<T>]: T[Name] extends ApiOperation
        ? Name
        : Under<Name, OperationName<T[Name], Deeper[Depth]>>
    }[MemberName<T>]

type Under<Name extends string, Inner> = Inner extends string ? `${Name}.${Inner}` : never

/** What a full name stands for. */
export type MemberAt<T, Name> = Name extends keyof T
  ? T[Name]
  : Name extends `${infer Head extends keyof T & string}.${infer Rest}`
    ? MemberAt<T[Head], Rest>
    : never
