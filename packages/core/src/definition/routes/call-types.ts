import type { HeadersInput } from '../../http/headers.ts'
import type { ParamNames, ParamValue } from '../../paths/path-template.ts'
import type { MappedSchema, Schema, SchemaInput } from '../../schema/schema.ts'

/** What a caller gives for a query or a body. */
export type InputOf<S> =
  S extends MappedSchema<unknown, infer Write, boolean> ? Write : S extends Schema ? SchemaInput<S> : never

export type ParamsInput<Names extends string> = [Names] extends [never]
  ? unknown
  : { params: { [Name in Names]: ParamValue } }

type SchemasOf<Options> = Options extends { readonly shape: infer Shape; readonly '~standard': unknown }
  ? Shape
  : Options extends { readonly entries: infer Entries; readonly '~standard': unknown }
    ? Entries
    : Options

/** A value for each schema among the options. One that may be `undefined` can be left out. */
type ValuesFor<Schemas> = {
  [
    Name in keyof Schemas as Schemas[Name] extends Schema
      ? undefined extends InputOf<Schemas[Name]>
        ? never
        : Name
      : never
  ]: InputOf<Schemas[Name]>
} & { [Name in keyof Schemas as Schemas[Name] extends Schema ? Name : never]?: InputOf<Schemas[Name]> }

/** A path holds a boolean or a time as text, and may hold a list or an object. */
type InPath<Value> = Value extends ParamValue
  ? Value
  : Value extends boolean
    ? `${Value}`
    : Value extends Date
      ? string
      : Extract<Value, object>

/** The type of a placeholder's value, by the `params` option. */
export type ParamType<Params, Name> = Name extends keyof SchemasOf<Params>
  ? unknown extends InputOf<SchemasOf<Params>[Name]>
    ? ParamValue
    : InPath<InputOf<SchemasOf<Params>[Name]>>
  : ParamValue

/** `{ params }`, narrowed by the `params` option. */
export type TypedParamsInput<Names extends string, Params> = [Params] extends [undefined]
  ? ParamsInput<Names>
  : [Names] extends [never]
    ? unknown
    : { params: { [Name in Names]: ParamType<Params, Name> } }

/** `{ headers }`, for the schemas in the `headers` option. */
export type DeclaredHeadersInput<Headers> = [Headers] extends [undefined | HeadersInput]
  ? unknown
  : {} extends ValuesFor<SchemasOf<Headers>>
    ? { headers?: ValuesFor<SchemasOf<Headers>> }
    : { headers: ValuesFor<SchemasOf<Headers>> }

/** All that a call of an endpoint takes. */
export type CallInput<Path extends string, Query, Body, Params, Headers> = [Params, Headers] extends [
  undefined,
  undefined,
]
  ? EndpointInput<ParamNames<Path>, InputOf<Query>, InputOf<Body>>
  : TypedParamsInput<ParamNames<Path>, Params> &
      DeclaredHeadersInput<Headers> &
      QueryInput<InputOf<Query>> &
      BodyInput<InputOf<Body>>

export type QueryInput<Query> = [Query] extends [never]
  ? unknown
  : {} extends Query
    ? { query?: Query }
    : { query: Query }

type BodyInput<Body> = [Body] extends [never]
  ? { body?: unknown }
  : undefined extends Body
    ? { body?: Body }
    : { body: Body }

/** The `params`, `query` and `body` of a call, as far as its endpoint has them. */
export type EndpointInput<Names extends string, Query, Body> = ParamsInput<Names> &
  QueryInput<Query> &
  BodyInput<Body>

export type ItemOf<Result> = Result extends readonly (infer Item)[] ? Item : Result

export type ParamTypes<Params> = {
  [Name in keyof SchemasOf<Params>]: ParamType<Params, Name>
} extends infer Types
  ? { [Name in keyof Types]: Types[Name] }
  : never
