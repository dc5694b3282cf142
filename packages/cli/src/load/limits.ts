import { CliError } from '../errors.ts'

/** What docs/reference/cli.md states. */
export const LIMITS = {
  /** Of all the files of one description together. */
  bytes: 128 * 2 ** 20,
  files: 20_000,
  depth: 200,
  /** How many values aliases and references may add to what is written out. */
  repeats: 1_000_000,
  redirects: 5,
  seconds: 60,
} as const

/** Refuses a value that is too deep, or that holds far more than its `length` characters could spell without aliases. */
export function assertWithinLimits(value: unknown, length: number, name: string): void {
  let left = length + LIMITS.repeats
  function visit(own: unknown, depth: number): void {
    left -= typeof own === 'string' ? 1 + (own.length >> 6) : 1
    if (left < 0)
      throw new CliError(`${name}: its aliases or references repeat more than ${LIMITS.repeats} values`)
    if (typeof own !== 'object' || own === null) return
    if (depth > LIMITS.depth)
      throw new CliError(`${name}: it is nested more than ${LIMITS.depth} levels deep, or holds itself`)
    if (Array.isArray(own)) for (const item of own) visit(item, depth + 1)
    else for (const key in own) visit((own as Record<string, unknown>)[key], depth + 1)
  }
  visit(value, 1)
}
