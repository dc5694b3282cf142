import type { Infer, Schema } from './schema.ts'

/** A status, a class such as `'4xx'`, or `'default'` for all others. */
export type StatusKey = number | `${2 | 3 | 4 | 5}xx` | 'default'

/** Schemas by status. `undefined` stands for no body. */
export type ByStatus<Value = Schema | undefined> = { readonly [Key in StatusKey]?: Value }

/** What a `response` reads into, whether it is one schema or several by status. */
export type ResponseOf<Response> = Response extends Schema
  ? Infer<Response>
  : Response extends object
    ? BodyOf<Response[keyof Response]>
    : unknown

type BodyOf<S> = S extends Schema ? Infer<S> : undefined

/** The bodies of failures, by status. */
export type ErrorsOf<Errors> = [Errors] extends [undefined]
  ? unknown
  : { [Key in keyof Errors]: Errors[Key] extends Schema ? Infer<Errors[Key]> : never }

/** The most exact key that covers a status. */
export function keyFor(table: object | undefined, status: number): StatusKey | undefined {
  return ([status, `${Math.floor(status / 100)}xx`, 'default'] as StatusKey[]).find(
    (key) => table && key in table,
  )
}
