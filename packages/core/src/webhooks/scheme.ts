import { hmac } from '@noble/hashes/hmac.js'
import type { CHash } from '@noble/hashes/utils.js'
import { readPath } from '../util/data/dotted-path.ts'
import { toBytes } from '../util/text/bytes.ts'

/** Where a delivery tells something: in a header, or at a dotted path in its payload. */
export type DeliveryPart = { readonly header: string } | { readonly field: string }

/** What a signature may cover besides the body. */
export interface Stamp {
  readonly id?: string | undefined
  /** Unix time, as it was sent. */
  readonly time?: string | undefined
}

export interface SchemeRules {
  readonly hash: CHash
  readonly encode: (digest: Uint8Array) => string
  /** `undefined` for a secret that the sender cannot have issued. */
  readonly key: (secret: string) => Uint8Array | undefined
  /** The header to name when it is missing. */
  readonly header: string
  readonly read: (headers: Headers) => Stamp & { readonly signatures: readonly string[] }
  readonly write: (
    stamp: { id: string; time: string },
    signatures: readonly string[],
  ) => Record<string, string>
  /** The text that is signed before the body. A scheme that has it signs a time. */
  readonly preamble?: ((stamp: Stamp) => string) | undefined
  /** Of a form, only the `payload` field is signed. */
  readonly signsFormField?: boolean
  /** For a sender that signs the URL and a form's fields: the texts that it may have signed in place of the body. */
  readonly messages?: (url: URL, headers: Headers, body: Uint8Array) => Uint8Array[]
  /** Text is the name of the sender's only event. Without it, the webhook must declare exactly one. */
  readonly event: DeliveryPart | string | undefined
  /** Other fields that name the event, the wider first. */
  readonly eventFields?: readonly string[]
  /** The payload's `action` narrows the event, as in `issues.edited`. */
  readonly hasActions?: boolean
  readonly id: DeliveryPart | 'body'
  /** Some kinds of delivery have no id, so its absence is no fault. */
  readonly hasOptionalId?: boolean
}

/** How a sender signs and names its deliveries. From `signatures`. */
export interface SignatureScheme {
  /** @internal */
  readonly $scheme: SchemeRules
}

export function sign(rules: SchemeRules, key: Uint8Array, stamp: Stamp, content: Uint8Array): string {
  const preamble = toBytes(rules.preamble?.(stamp) ?? '')
  return rules.encode(hmac.create(rules.hash, key).update(preamble).update(content).digest())
}

export function readPart(part: DeliveryPart, headers: Headers, payload: unknown): string | undefined {
  const value = 'header' in part ? headers.get(part.header) : readPath(payload, part.field)
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint'
  return isText && value !== '' ? String(value) : undefined
}
