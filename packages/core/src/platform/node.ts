import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import type { Seal } from './seal.ts'

export { undiciTransport as defaultTransport } from '../transport/undici.ts'
export { detached } from '../util/async/detached.ts'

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

/** Throws where the process forbids making code from text. */
export const compileFunction:
  | ((parameters: string[], code: string) => (...values: unknown[]) => unknown)
  | undefined = (parameters, code) =>
  // oxlint-disable-next-line typescript/no-implied-eval -- The callers put only string literals into it.
  new Function(...parameters, code) as never
