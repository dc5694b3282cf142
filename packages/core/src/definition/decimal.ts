import { restoreDigits } from '../entity/restore-digits.ts'
import { assertKnownKeys } from '../errors/assert.ts'
import { watchRounding } from '../schema/exact-digits.ts'
import { type NumberOptions, numberWriters, scalar } from '../schema/fields/scalar.ts'
import type { MappedSchema } from '../schema/schema.ts'
import { ExactNumber, isExactNumber } from '../util/data/exact-number.ts'

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i

function toText(value: unknown): string | undefined {
  const isSpelt = /^(string|number|bigint)$/.test(typeof value) || isExactNumber(value)
  return isSpelt && DECIMAL.test(String(value)) ? String(value) : undefined
}

/** JSON has no `+1`, `007`, `.5` or `5.`. */
function toJsonNumber(text: string): number | ExactNumber {
  const [, sign, whole = '', fraction, exponent = ''] = DECIMAL.exec(text)!
  const digits = `${sign === '-' ? sign : ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`
  return String(Number(digits)) === digits ? Number(digits) : new ExactNumber(digits)
}

/**
 * An exact number, such as money, as text with the API's own digits, whether the API gives text or a JSON number.
 *
 * @example
 * const Invoice = entity({ fields: { total: decimal({ as: 'number' }) } }) // 12.50 is read as '12.50'
 */
export function decimal(options: NumberOptions = {}): MappedSchema<string, string> {
  assertKnownKeys(options, ['as'], 'decimal()')
  const { write, encodeAs } = numberWriters('decimal()', options, 'text', (value, form) => {
    const text = toText(value)
    return text === undefined || form === 'text' ? text : toJsonNumber(text)
  })
  const rounding = watchRounding(restoreDigits)
  return scalar(
    { read: 'a decimal number, such as 12.50' },
    (raw) => {
      if (typeof raw === 'number' || typeof raw === 'bigint') rounding.count++
      return toText(raw)
    },
    write,
    { isExact: true, encodeAs },
  )
}
