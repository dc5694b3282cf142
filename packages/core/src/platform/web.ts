import { DefinitionError } from '../errors/errors.ts'
import type { Transport } from '../plugins/transport.ts'
import { fetchTransport } from '../transport/fetch.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import { toBase64Url, toBytes } from '../util/text/bytes.ts'
import { randomId } from '../util/text/random.ts'
import type { Seal } from './seal.ts'

/** A page's content policy would report `new Function`, and an edge runtime's build refuses it even unreached. */
export const compileFunction = undefined

export function defaultTransport({ dispatcher }: { dispatcher?: object | undefined }): Transport {
  if (dispatcher) throw new DefinitionError('"dispatcher" works on Node only')
  return fetchTransport()
}

/** Only a server that runs a gateway has anything to sign. */
export function createSeal(_secret: string | undefined): Seal | undefined {
  return undefined
}

export function digest(text: string): MaybePromise<string> {
  // A page on plain http has no SubtleCrypto. The caller remembers each result, so a random one serves.
  if (crypto.subtle === undefined) return randomId()
  return crypto.subtle.digest('SHA-256', toBytes(text)).then((hash) => toBase64Url(new Uint8Array(hash)))
}

export function detached<T>(work: () => T): T {
  return work()
}
