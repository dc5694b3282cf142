import { sha256 } from '@noble/hashes/sha2.js'
import { toBytes, toHex } from '../util/text/bytes.ts'
import type { Payload } from './body.ts'
import { readPart, type SchemeRules } from './scheme.ts'
import type { Verified } from './verify.ts'

export interface Identity {
  /** The sender's id, where it gives one. */
  readonly id: string | undefined
  /** Equal for a delivery and its repeats. */
  readonly value: unknown
  /** Whether the sender should have given an id, and did not. */
  readonly lacksId: boolean
}

/** An id outside the signature counts only with the body, or a replay under a later id would silence that delivery. */
export function identify(
  rules: SchemeRules,
  verified: Verified,
  headers: Headers,
  payload: Payload,
): Identity {
  if (rules.id === 'body')
    return { id: undefined, value: [undefined, digest(verified.signed)], lacksId: false }
  const id = verified.id ?? readPart(rules.id, headers, payload.value)
  const isSigned = id && (verified.id !== undefined || 'field' in rules.id)
  if (isSigned) return { id, value: id, lacksId: false }
  // Without an id, only the signed time tells two events with equal bodies apart.
  const time = !id && rules.preamble ? [verified.time] : []
  return { id, value: [id, digest(verified.signed), ...time], lacksId: !id && !rules.hasOptionalId }
}

/** Instances of every release must agree on this key. */
export function claimKey(
  place: string,
  client: string | undefined,
  event: string,
  identity: Identity,
): string {
  return `webhook:1:${digest(toBytes(JSON.stringify([place, client, event, identity.value])))}`
}

function digest(bytes: Uint8Array): string {
  return toHex(sha256(bytes))
}
