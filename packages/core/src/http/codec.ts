import type { MaybePromise } from './values.ts'

/** What a codec reads from. */
export interface BodyReader {
  readonly headers: Readonly<Record<string, string>>
  text(): string
  bytes(): Uint8Array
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
  decode?(body: BodyReader): unknown
}

export type BodyFormat = 'json' | 'form' | 'multipart' | 'text' | 'binary' | Codec
export type ResponseFormat = 'json' | 'form' | 'text' | 'binary' | Codec
