import type { BodyFormat, ResponseFormat } from '../../http/codec.ts'
import type { Dialect } from '../../model/input/dialect.ts'
import type { Settings } from '../../model/settings/settings.ts'

export type Method = 'GET' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | (string & {})

/** Dotted paths into envelopes. `false` undoes what a wider level set. */
export interface Envelope {
  /** Where a response holds its data. */
  unwrap?: string | false
  /** Where a request's body goes. */
  wrap?: string | false
}

/** What an endpoint and a resource's route have in common. */
export interface RouteOptions extends Settings, Envelope {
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
