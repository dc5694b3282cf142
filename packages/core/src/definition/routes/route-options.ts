import type { Security } from '../../call/security.ts'
import type { BodyFormat, ResponseFormat } from '../../http/codec.ts'
import type { HeadersInput } from '../../http/headers.ts'
import type { Dialect } from '../../model/input/dialect.ts'
import type { ParameterSchemas } from '../../model/input/parameters.ts'
import type { Settings } from '../../model/settings/settings.ts'
import type { ParamStyles } from '../../paths/param-style.ts'
import type { ByStatus } from '../../schema/by-status.ts'
import { isSchema, type Schema } from '../../schema/schema.ts'

export type Method = 'GET' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | (string & {})

/** Dotted paths into envelopes. `false` undoes what a wider level set. */
export interface Envelope {
  /** Where a response holds its data. */
  unwrap?: string | false
  /** Where a request's body goes. */
  wrap?: string | false
}

/** Schemas by name, or a Zod or Valibot object of them. */
export type ParamOptions = ParameterSchemas | Schema

export type HeaderOptions =
  | HeadersInput
  | Schema
  | Readonly<Record<string, Schema | string | number | boolean | null | undefined>>

/** What an endpoint and a resource's route have in common. */
export interface RouteOptions<Params = ParamOptions, Headers = HeaderOptions, Errors = ByStatus<Schema>>
  extends Omit<Settings, 'headers'>, Envelope {
  /** A schema for each of the path's placeholders that has a type. */
  params?: Params
  /** A value is sent with each request. A schema declares a header that each call gives. */
  headers?: Headers
  /** How a list or an object is written in a placeholder or a declared header. Default: joined by commas. */
  paramStyle?: ParamStyles
  /** For `schemeAuth`: alternatives, each with the schemes that it needs together. */
  security?: Security
  /** The bodies of failures by status, such as `404`, `'4xx'` or `'default'`. See `failedWith`. */
  errors?: Errors
  description?: string
  /** `true`, or what to use instead. A client with a `logger` warns once. */
  deprecated?: boolean | string
  /** How filters and sorting are spelled. Default: `plainDialect()`. */
  dialect?: Dialect
  /** Default: `'json'`; a Blob, bytes, a stream, FormData and URLSearchParams go as what they are. */
  bodyFormat?: BodyFormat
  /** Default: by the response's Content-Type. */
  responseFormat?: ResponseFormat
  /** `false` sends no schema's default for a value that a call leaves out, as a PATCH needs. Default: `true`. */
  defaults?: boolean
  /** Further paths that a write drops from every cache. */
  invalidates?: readonly string[]
}

/** The entries of an object of schemas, or of an object schema. */
export function entriesOf(options: ParamOptions | HeaderOptions | undefined): [string, unknown][] {
  if (options === undefined) return []
  if (!isSchema(options)) return Symbol.iterator in options ? [...options] : Object.entries(options)
  const { shape, entries } = options as { shape?: object; entries?: object }
  return Object.entries(shape ?? entries ?? { '': undefined })
}
