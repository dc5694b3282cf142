import { assertKnownKeys } from '../../errors/assert.ts'
import type { MappedSchema } from '../schema.ts'
import { type NumberOptions, numberWriters, scalar } from './scalar.ts'

/** A number past 2^53 has lost digits already, so it is refused. */
function toInteger(value: unknown): bigint | undefined {
  const isWhole =
    typeof value === 'bigint' ||
    Number.isSafeInteger(value) ||
    (typeof value === 'string' && /^-?\d{1,20}$/.test(value))
  const integer = isWhole ? BigInt(value as string) : undefined
  return integer !== undefined && integer >= -(2n ** 63n) && integer < 2n ** 64n ? integer : undefined
}

/**
 * A 64-bit integer, signed or not, as a bigint. The API may give it as a number or as text.
 *
 * @example
 * const Tweet = entity({ fields: { id: int64({ as: 'text' }), views: int64() } })
 */
export function int64(options: NumberOptions = {}): MappedSchema<bigint, bigint | number> {
  assertKnownKeys(options, ['as'], 'int64()')
  const { write, encodeAs } = numberWriters('int64()', options, 'number', (value, form) => {
    const integer = toInteger(value)
    if (integer === undefined) return undefined
    if (form === 'text') return String(integer)
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer
  })
  return scalar({ read: 'a whole number of at most 64 bits' }, toInteger, write, { encodeAs })
}
