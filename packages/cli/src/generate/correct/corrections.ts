import type { PagingChoice } from '../infer/pagination.ts'

/** By a name or a pattern, in which `*` is any text. */
export type ByPattern<Correction> = Readonly<Record<string, Correction>>

export interface ValueCorrection {
  readonly nullable?: boolean
  readonly type?: 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'unknown'
  readonly format?: string | false
}

export interface PropertyCorrection extends ValueCorrection {
  readonly required?: boolean
  readonly readOnly?: boolean
  readonly writeOnly?: boolean
}

export interface ParameterCorrection extends ValueCorrection {
  readonly required?: boolean
  readonly slashes?: boolean
}

export interface ContentCorrection {
  readonly mediaType?: string
  readonly properties?: ByPattern<PropertyCorrection>
}

/** What a user says of an operation, in place of what would be inferred. */
export interface OperationSettings {
  /** Its name in its namespace. An operation that is named stays out of any resource. */
  readonly name?: string
  readonly pagination?: PagingChoice | false
  readonly cache?:
    | { readonly ttl?: number; readonly staleWhileRevalidate?: number; readonly staleIfError?: number }
    | false
  readonly invalidates?: readonly string[]
  /** For a POST that only reads. */
  readonly read?: boolean
  /** Whether a failed request is safe to retry. */
  readonly idempotent?: boolean
}

export interface OperationCorrection extends OperationSettings {
  readonly parameters?: ByPattern<ParameterCorrection>
  readonly body?: ContentCorrection & { readonly required?: boolean }
  readonly response?: ContentCorrection & { readonly stream?: 'ndjson' | 'sse' }
}

export interface SchemaSettings {
  readonly name?: string
  /** The API's key of the identifier, dotted where it is nested. */
  readonly id?: string
}

export interface SchemaCorrection extends SchemaSettings, ValueCorrection {
  readonly properties?: ByPattern<PropertyCorrection>
}

export interface Corrections {
  /** By `operationId`, path or `GET /pets/{id}`. */
  readonly operations?: ByPattern<OperationCorrection>
  /** By the name in the description. */
  readonly schemas?: ByPattern<SchemaCorrection>
}

/** In the order to apply them: patterns as they are written, and then exact names, which so win. */
export function inOrder<Correction>(corrections: ByPattern<Correction> = {}): [string, Correction][] {
  return Object.entries(corrections).toSorted(([a], [b]) => Number(b.includes('*')) - Number(a.includes('*')))
}
