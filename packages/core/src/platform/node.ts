import { createHash } from 'node:crypto'
import type { MaybePromise } from '../http/values.ts'

export { undiciTransport as defaultTransport } from '../transport/undici.ts'

export function digest(text: string): MaybePromise<string> {
  return createHash('sha256').update(text).digest('base64url')
}
