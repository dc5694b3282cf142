import { sha256 } from '@noble/hashes/sha2.js'
import { toBytes, toHex } from '../util/text/bytes.ts'
import { formOf } from './body.ts'

/**
 * The texts that Twilio may have signed for a request: the URL, and then a form's fields in order. Any other body is
 * covered by its hash in the URL. A body that is covered by neither has no such text.
 */
export function twilioMessages(url: URL, headers: Headers, body: Uint8Array): Uint8Array[] {
  const hash = url.searchParams.get('bodySHA256')
  const form = hash === null ? formOf(body, headers) : undefined
  const isCovered = hash === null ? form !== undefined || body.length === 0 : hash === toHex(sha256(body))
  if (!isCovered) return []
  const fields = form ? sortedFields(form) : ''
  return spellingsOf(url).map((spelling) => toBytes(spelling + fields))
}

function sortedFields(form: URLSearchParams): string {
  const values = new Map<string, Set<string>>()
  for (const [name, value] of form) values.set(name, (values.get(name) ?? new Set<string>()).add(value))
  return [...values.keys()]
    .toSorted()
    .flatMap((name) => [...values.get(name)!].toSorted().map((value) => name + value))
    .join('')
}

/** Twilio signs the port for some products and not for others, and `URL` escapes an apostrophe that Twilio does not. */
function spellingsOf({ protocol, host, hostname, port, pathname, search }: URL): string[] {
  const hosts = [host, port ? hostname : `${hostname}:${protocol === 'https:' ? 443 : 80}`]
  const queries = [...new Set([search, search.replaceAll('%27', "'")])]
  return hosts.flatMap((one) => queries.map((query) => `${protocol}//${one}${pathname}${query}`))
}
