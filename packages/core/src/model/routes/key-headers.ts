import { InputError } from '../../errors/errors.ts'
import { isOpenHeader } from '../input/parameters.ts'
import type { Operation } from '../operation.ts'

/** By lower-case name. `null` removes a header that the client sets. */
export type KeyHeaders = Readonly<Record<string, string | null>>

function spelt(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
    ? `${value}`
    : value
}

/** Those of the given headers that the operation declares. Their values are checked when the request is made. */
export function headersInKey({ headers: declared }: Operation, given: unknown): KeyHeaders | undefined {
  if (!declared || !given) return undefined
  const entries = (given instanceof Headers ? [...given] : Object.entries(given as KeyHeaders))
    .filter(([name, value]) => value !== undefined && Object.hasOwn(declared, name.toLowerCase()))
    .map(([name, value]) => [name.toLowerCase(), spelt(value)])
  return entries.length > 0 ? (Object.fromEntries(entries) as KeyHeaders) : undefined
}

/** A key is stored and shown, so it holds no credential. Sent without being in the key, one would mix users' data. */
export function keyHeaders(operation: Operation, given: unknown): KeyHeaders | undefined {
  const headers = headersInKey(operation, given)
  const secret = Object.keys(headers ?? {}).find((name) => !isOpenHeader(name))
  if (secret === undefined) return headers
  throw new InputError(
    `${operation.api}.${operation.name}: the header "${secret}" may be a credential, which a query cannot hold; give it to the client`,
  )
}
