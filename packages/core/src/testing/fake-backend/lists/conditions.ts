import type { EntityField } from '../../../entity/model.ts'
import type { Operator } from '../../../model/input/criteria.ts'
import { innermost, mappingOf } from '../../../schema/schema.ts'
import { readPath } from '../../../util/data/dotted-path.ts'
import { toArray } from '../../../util/data/objects.ts'
import { readNow } from '../../api-form/readings.ts'
import type { Row } from '../data/collection.ts'

export type Test = (row: Row) => boolean

export interface Order {
  readonly field: EntityField
  readonly descending: boolean
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/

/** What a value compares as: a time, a number or text, by what the field's schema makes of it. */
function rank(field: EntityField, value: unknown, sample: unknown): string | number | bigint {
  const text = String(value)
  const result = readNow(field.schema, sample)
  const read = result.issues ? sample : result.value
  if (read instanceof Date && !NUMBER.test(text)) return Date.parse(text)
  const isNumeric =
    mappingOf(innermost(field.schema))?.isExact ||
    [sample, read].some((one) => typeof one === 'number' || typeof one === 'bigint')
  if (!isNumeric || !NUMBER.test(text)) return text
  return /^-?\d+$/.test(text) ? BigInt(text) : Number(text)
}

/** NaN where the two cannot be compared. */
function compare(field: EntityField, stored: unknown, other: unknown): number {
  const [a, b] = [rank(field, stored, stored), rank(field, other, stored)]
  if ((typeof a === 'string') !== (typeof b === 'string')) return NaN
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN
}

/** The values that a row has for a field: none for null, several for a list. */
export function valuesOf(row: Row, { key }: EntityField): readonly unknown[] {
  return toArray(readPath(row.wire, key) ?? undefined)
}

/** Holds if any operand fits, or for `ne` and `notIn` if none does. */
export function condition(
  field: EntityField,
  operator: Operator,
  operands: readonly (string | null)[],
): Test {
  if (operator === 'ne' || operator === 'notIn') {
    const equal = condition(field, 'eq', operands)
    return (row) => !equal(row)
  }
  const holds = (stored: unknown, operand: string): boolean => {
    if (operator === 'contains') return String(stored).includes(operand)
    if (operator === 'startsWith' || operator === 'endsWith') return String(stored)[operator](operand)
    const order = compare(field, stored, operand)
    return {
      eq: order === 0,
      in: order === 0,
      gt: order > 0,
      gte: order >= 0,
      lt: order < 0,
      lte: order <= 0,
    }[operator]
  }
  return (row) => {
    const values = valuesOf(row, field)
    return operands.some((operand) =>
      operand === null
        ? operator === 'eq' && values.length === 0
        : values.some((value) => holds(value, operand)),
    )
  }
}

/** Nulls count as the greatest, and ties keep the order of creation. */
export function comparator(orders: readonly Order[]): (a: Row, b: Row) => number {
  return (a, b) => {
    for (const { field, descending } of orders) {
      const [[left], [right]] = [valuesOf(a, field), valuesOf(b, field)]
      const blank = left === undefined || right === undefined
      const order = blank
        ? Number(left === undefined) - Number(right === undefined)
        : compare(field, left, right)
      if (order) return descending ? -order : order
    }
    return a.serial - b.serial
  }
}
