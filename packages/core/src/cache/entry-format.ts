import { isObject } from '../util/data/objects.ts'
import { fromBase64, toBase64 } from '../util/text/bytes.ts'
import type { CacheEntry } from './store.ts'

const FORMAT = 1

/** Text, because Keyv 5 garbles bytes. */
export function serializeEntry({ body, ...rest }: CacheEntry): string {
  return JSON.stringify({ format: FORMAT, ...rest, size: body.length, body: toBase64(body) })
}

/** An entry of an unknown format, or a damaged one, is a miss. */
export function parseEntry(stored: unknown): CacheEntry | undefined {
  try {
    const { format, version, storedAt, expiresAt, status, headers, size, body } = JSON.parse(
      stored as string,
    ) as Record<string, unknown>
    const bytes = fromBase64(body as string)
    const intact =
      format === FORMAT &&
      bytes.length === size &&
      [storedAt, expiresAt, status].every(Number.isFinite) &&
      isObject(headers) &&
      [version, ...Object.values(headers)].every((value) => typeof value === 'string')
    return intact ? ({ version, storedAt, expiresAt, status, headers, body: bytes } as CacheEntry) : undefined
  } catch {
    return undefined
  }
}
