import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** What a codec reads from. */
export interface BodyReader {
  readonly headers: Readonly<Record<string, string>>
  text(): string
  bytes(): Uint8Array
}

/** What a body should hold, for a format that cannot tell a number from text or one row from a list. */
export interface ExpectedBody {
  /** Checks the data after the codec has read it. */
  readonly schema?: StandardSchemaV1 | undefined
  /** The dotted path to the data. */
  readonly path?: string | undefined
  /** Whether the data are the items of a page. */
  readonly isPage?: boolean
  /** Whether the body is that of a refusal. */
  readonly isFailure?: boolean
}

/**
 * Reads and writes one body format.
 *
 * @example
 * const yaml: Codec = {
 *   contentType: 'application/yaml',
 *   encode: (value) => YAML.stringify(value),
 *   decode: (body) => YAML.parse(body.text()),
 * }
 */
export interface Codec {
  /** Sent as Content-Type and Accept. A response of this type is read with this codec. */
  readonly contentType: string
  /** Claims further media types for reading. */
  matches?(mediaType: string): boolean
  encode?(value: unknown): MaybePromise<string | Uint8Array>
  decode?(body: BodyReader, expected?: ExpectedBody): unknown
  /** @internal Writes nothing for an empty list or a null attribute, so a partial update cannot clear one. */
  readonly $omitsEmpty?: boolean
}

/** How a request's body is written. */
export type BodyFormat = 'json' | 'ndjson' | 'form' | 'multipart' | 'auto' | 'text' | 'binary' | Codec

/** How a response's body is read. */
export type ResponseFormat = 'json' | 'form' | 'text' | 'binary' | Codec
