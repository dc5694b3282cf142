import type { HttpError } from './http-errors.ts'

// From the registry, because the ESM and CommonJS builds can load side by side.
const ORIGINAL = Symbol.for('restwright.original')

/** The error to throw: what `mapError` gave, which remembers the original, or else the original. */
export function mapped(original: HttpError, own: Error | undefined): Error {
  if (!own || own === original) return original
  Reflect.defineProperty(own, ORIGINAL, { value: original, configurable: true })
  return own
}

/** Restwright itself acts on what the API said, whatever class the app gave it. */
export function unmapped(error: unknown): unknown {
  return (error as { [ORIGINAL]?: HttpError } | null | undefined)?.[ORIGINAL] ?? error
}
