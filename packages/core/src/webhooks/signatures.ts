import { sha1 } from '@noble/hashes/legacy.js'
import { sha256, sha512 } from '@noble/hashes/sha2.js'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { isObject } from '../util/data/objects.ts'
import { fromBase64, toBase64, toBytes, toHex } from '../util/text/bytes.ts'
import type { DeliveryPart, SchemeRules, SignatureScheme } from './scheme.ts'
import { twilioMessages } from './twilio.ts'

/** Describes a sender's scheme to `signatures.hmac`. */
export interface HmacOptions {
  /** The header that holds the signature. */
  header: string
  /** Text before the digest, such as `sha256=`. */
  prefix?: string
  /** `sha256` by default. */
  algorithm?: 'sha1' | 'sha256' | 'sha512'
  /** `hex` by default. */
  encoding?: 'hex' | 'base64'
  /** A header with the Unix time, and the text that is signed before the body: by default the time and a dot. */
  timestamp?: { header: string; preamble?: (time: string) => string }
  /** Where the event's name is, or the name itself for a sender that has only one. */
  event: DeliveryPart | string
  /** Where a delivery's id is. With `'body'`, deliveries with equal bodies are one. */
  id: DeliveryPart | 'body'
}

const HASHES = { sha1, sha256, sha512 }
const ENCODINGS = { hex: toHex, base64: toBase64 }

function isHeader(name: unknown): name is string {
  return typeof name === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

function isPart(part: unknown): part is DeliveryPart {
  if (!isObject(part) || Object.keys(part).length !== 1) return false
  return isHeader(part.header) || (typeof part.field === 'string' && part.field !== '')
}

function assertEvent(event: unknown, place: string): void {
  const isName = typeof event === 'string' && event !== ''
  assertDefinition(isName || isPart(event), place, '"event" must be { header }, { field } or a name')
}

function hmacRules(options: HmacOptions, place: string): SchemeRules {
  assertKnownKeys(options, ['header', 'prefix', 'algorithm', 'encoding', 'timestamp', 'event', 'id'], place)
  const { header, prefix = '', algorithm = 'sha256', encoding = 'hex', timestamp, event, id } = options
  assertDefinition(isHeader(header), place, '"header" must be the name of a header')
  assertDefinition(typeof prefix === 'string', place, '"prefix" must be text')
  assertDefinition(Object.hasOwn(HASHES, algorithm), place, '"algorithm" must be sha1, sha256 or sha512')
  assertDefinition(Object.hasOwn(ENCODINGS, encoding), place, '"encoding" must be hex or base64')
  assertEvent(event, place)
  assertDefinition(id === 'body' || isPart(id), place, `"id" must be { header }, { field } or 'body'`)
  const preamble = timestamp?.preamble ?? ((time: string): string => `${time}.`)
  if (timestamp !== undefined) {
    assertKnownKeys(timestamp, ['header', 'preamble'], `${place}: timestamp`)
    assertDefinition(isHeader(timestamp.header), place, '"timestamp.header" must be the name of a header')
    assertDefinition(typeof preamble === 'function', place, '"timestamp.preamble" must be a function')
  }
  return {
    hash: HASHES[algorithm],
    encode: ENCODINGS[encoding],
    key: toBytes,
    header,
    read: (headers) => ({
      time: (timestamp && headers.get(timestamp.header)) ?? undefined,
      signatures: after(prefix, headers.get(header), prefix.includes(',') ? ' ' : ',').map((digest) =>
        encoding === 'hex' ? digest.toLowerCase() : digest,
      ),
    }),
    write: ({ time }, [signature]) => ({
      [header]: prefix + signature!,
      ...(timestamp && { [timestamp.header]: time }),
    }),
    preamble: timestamp && (({ time }) => preamble(time!)),
    event,
    id,
  }
}

/** The rest of each entry of a list that starts with `prefix`. */
function after(prefix: string, list: string | null, separator: string): string[] {
  const entries = list ? list.split(separator).map((entry) => entry.trim()) : []
  return entries.filter((entry) => entry.startsWith(prefix)).map((entry) => entry.slice(prefix.length))
}

function standardKey(secret: string): Uint8Array | undefined {
  try {
    return fromBase64(secret.replace(/^(v1,)?whsec_/, ''))
  } catch {
    return undefined
  }
}

function standard(options: { event?: DeliveryPart | string } = {}): SignatureScheme {
  assertKnownKeys(options, ['event'], 'signatures.standard()')
  const { event = { field: 'type' } } = options
  assertEvent(event, 'signatures.standard()')
  const $scheme: SchemeRules = {
    hash: sha256,
    encode: toBase64,
    key: standardKey,
    header: 'webhook-signature',
    read(headers) {
      // Svix, where the standard began, sends the same headers under its own name.
      const family = headers.has('webhook-signature') ? 'webhook' : 'svix'
      return {
        id: headers.get(`${family}-id`) ?? undefined,
        time: headers.get(`${family}-timestamp`) ?? undefined,
        signatures: after('v1,', headers.get(`${family}-signature`), ' '),
      }
    },
    write: ({ id, time }, signatures) => ({
      'webhook-id': id,
      'webhook-timestamp': time,
      'webhook-signature': signatures.map((signature) => `v1,${signature}`).join(' '),
    }),
    preamble: ({ id = '', time }) => `${id}.${time}.`,
    event,
    id: { header: 'webhook-id' },
  }
  return { $scheme }
}

function stripe(): SignatureScheme {
  const header = 'stripe-signature'
  const $scheme: SchemeRules = {
    hash: sha256,
    encode: toHex,
    key: toBytes,
    header,
    read: (headers) => ({
      time: after('t=', headers.get(header), ',')[0],
      signatures: after('v1=', headers.get(header), ','),
    }),
    write: ({ time }, signatures) => ({ [header]: `t=${time},v1=${signatures.join(',v1=')}` }),
    preamble: ({ time }) => `${time}.`,
    event: { field: 'type' },
    id: { field: 'id' },
  }
  return { $scheme }
}

function forgeRules(
  name: string,
  signature: Pick<HmacOptions, 'header' | 'prefix'>,
  options: { id?: 'body' },
): SchemeRules {
  const place = `signatures.${name}()`
  assertKnownKeys(options, ['id'], place)
  const id = options.id ?? { header: `x-${name}-delivery` }
  return { ...hmacRules({ ...signature, event: { header: `x-${name}-event` }, id }, place), hasActions: true }
}

function slack(options: { event?: DeliveryPart | string } = {}): SignatureScheme {
  const place = 'signatures.slack()'
  assertKnownKeys(options, ['event'], place)
  const { event } = options
  const rules = hmacRules(
    {
      header: 'x-slack-signature',
      prefix: 'v0=',
      timestamp: { header: 'x-slack-request-timestamp', preamble: (time) => `v0:${time}:` },
      event: event ?? { field: 'type' },
      id: { field: 'event_id' },
    },
    place,
  )
  // Only the Events API has ids. A slash command has no `type` either.
  return { $scheme: { ...rules, eventFields: event ? [] : ['event.type', 'command'], hasOptionalId: true } }
}

function shopify(options: { id?: 'body' } = {}): SignatureScheme {
  const place = 'signatures.shopify()'
  assertKnownKeys(options, ['id'], place)
  const { id = { header: 'x-shopify-webhook-id' } } = options
  const event = { header: 'x-shopify-topic' }
  return { $scheme: hmacRules({ header: 'x-shopify-hmac-sha256', encoding: 'base64', event, id }, place) }
}

function twilio(options: { event?: DeliveryPart | string } = {}): SignatureScheme {
  const place = 'signatures.twilio()'
  assertKnownKeys(options, ['event'], place)
  const { event } = options
  const rules = hmacRules(
    {
      header: 'x-twilio-signature',
      algorithm: 'sha1',
      encoding: 'base64',
      event: event ?? 'unnamed',
      id: { header: 'i-twilio-idempotency-token' },
    },
    place,
  )
  return { $scheme: { ...rules, event, messages: twilioMessages } }
}

/**
 * The ways in which senders sign a delivery.
 *
 * @example
 * signatures.github()
 * signatures.hmac({ header: 'x-signature', event: { field: 'type' }, id: { field: 'id' } })
 */
export const signatures: {
  /** Standard Webhooks, and Svix. The event's name is the payload's `type`, unless `event` says otherwise. */
  standard(options?: { event?: DeliveryPart | string }): SignatureScheme
  /** With `id: 'body'`, deliveries with equal bodies are one, whatever id they bear. */
  github(options?: { id?: 'body' }): SignatureScheme
  /** With `id: 'body'`, deliveries with equal bodies are one, whatever id they bear. */
  gitea(options?: { id?: 'body' }): SignatureScheme
  stripe(): SignatureScheme
  /** An event is named by the payload's `type`, its `event.type` or a slash command, unless `event` says otherwise. */
  slack(options?: { event?: DeliveryPart | string }): SignatureScheme
  /** With `id: 'body'`, deliveries with equal bodies are one, whatever id they bear. */
  shopify(options?: { id?: 'body' }): SignatureScheme
  /** Twilio names no event: declare only one, or let `event` name a field such as `MessageStatus`. */
  twilio(options?: { event?: DeliveryPart | string }): SignatureScheme
  /** Any HMAC of the body in a header. */
  hmac(options: HmacOptions): SignatureScheme
} = {
  standard,
  github: (options = {}) => ({
    $scheme: forgeRules('github', { header: 'x-hub-signature-256', prefix: 'sha256=' }, options),
  }),
  gitea: (options = {}) => ({
    $scheme: { ...forgeRules('gitea', { header: 'x-gitea-signature' }, options), signsFormField: true },
  }),
  stripe,
  slack,
  shopify,
  twilio,
  hmac: (options) => ({ $scheme: hmacRules(options, 'signatures.hmac()') }),
}
