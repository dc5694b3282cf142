import { AsyncLocalStorage } from 'node:async_hooks'
import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import type { MaybePromise } from '../util/data/objects.ts'
import type { Seal } from './seal.ts'

export { compileDecoder } from '../entity/compile-decoder.ts'
export { undiciTransport as defaultTransport } from '../transport/undici.ts'

export function createSeal(secret: string | undefined): Seal | undefined {
  let key: string | Buffer | undefined = secret
  const sign = (text: string): string =>
    createHmac('sha256', (key ??= randomBytes(32)))
      .update(text)
      .digest('base64url')
  return {
    sign,
    verify(text, signature) {
      const [expected, given] = [Buffer.from(sign(text)), Buffer.from(signature)]
      return expected.length === given.length && timingSafeEqual(expected, given)
    },
  }
}

export function digest(text: string): MaybePromise<string> {
  return createHash('sha256').update(text).digest('base64url')
}

/**
 * Runs `work` outside the caller's async context. A timer, a connection or a listener that outlives a call would
 * otherwise hand that call's request to whatever it triggers later.
 */
export const detached: <T>(work: () => T) => T = AsyncLocalStorage.snapshot()
